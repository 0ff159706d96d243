package org.packwright.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;

/** Reads numbered lines with any line end, and refuses one that would fill the memory. */
public final class Lines implements Closeable {
    public static final int MAX_LENGTH = 1 << 20;

    private final Source source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private int number;
    private boolean afterReturn;

    public Lines(Source source) throws IOException, BadFileException {
        this.source = source;
        this.reader = source.text();
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException, BadFileException {
        line.setLength(0);
        if (afterReturn && fill() && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!fill()) {
            return null;
        }
        number++;
        do {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (line.length() > MAX_LENGTH) {
                throw source.fault(number, "the line is longer than the limit of " + MAX_LENGTH + " characters");
            }
        } while (position == limit && fill());
        afterReturn = position < limit && buffer[position++] == '\r';
        return line.toString();
    }

    /** The next line that is neither blank nor a {@code #} comment, stripped. */
    public @Nullable String nextContent() throws IOException, BadFileException {
        for (String text = next(); text != null; text = next()) {
            String content = strip(text);
            if (!content.isEmpty() && content.charAt(0) != '#') {
                return content;
            }
        }
        return null;
    }

    /** Of the line last returned, from 1. */
    public int number() {
        return number;
    }

    /** Unlike {@link String#strip()}, this also takes off the invisible characters that come with pasted text. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(char character) {
        return character <= ' '
                || character > '~'
                        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit;
    }
}
