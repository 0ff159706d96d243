package org.packwright.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;
import org.packwright.model.Limits;

/**
 * Named bytes within the size limit, which can be read any number of times. Large ones stay on disk, so that refusing
 * them takes no memory.
 */
public final class Source implements AutoCloseable {
    private static final int KEPT_IN_MEMORY = 8 << 20;
    private static final int HEAD_LENGTH = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final byte[] content;
    private final @Nullable Path file;
    private final boolean temporary;
    private @Nullable Charset declared;
    private @Nullable Encoding encoding;
    private String head = "";

    private Source(String name, byte[] content, @Nullable Path file, boolean temporary) {
        this.name = name;
        this.content = content;
        this.file = file;
        this.temporary = temporary;
    }

    public static Source of(Path file) throws BadFileException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadFileException(name, "is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                return of(in, name);
            }
            checkSize(name, Files.size(file));
            return new Source(name, new byte[0], file, false);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Reads the stream to its end and leaves it open. */
    public static Source of(InputStream in, String name) throws BadFileException {
        try {
            byte[] start = in.readNBytes(KEPT_IN_MEMORY);
            return start.length < KEPT_IN_MEMORY ? new Source(name, start, null, false) : spool(start, in, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static Source ofText(String text, String name) throws BadFileException {
        checkSize(name, text.length());
        Source source = new Source(name, text.getBytes(StandardCharsets.UTF_8), null, false);
        source.encoding = new Encoding(StandardCharsets.UTF_8, false);
        return source;
    }

    /** Names the encoding before any text is read. A byte-order mark overrules it. */
    public void declare(@Nullable Charset charset) {
        declared = charset;
    }

    public String name() {
        return name;
    }

    /** In lower case, without the dot. */
    public String extension() {
        return Extensions.of(name);
    }

    /** Where the bytes lie, unless they are in memory. */
    public Optional<Path> file() {
        Path onDisk = file;
        return onDisk == null ? Optional.empty() : Optional.of(onDisk);
    }

    public InputStream bytes() throws IOException {
        Path onDisk = file;
        return onDisk == null ? new ByteArrayInputStream(content) : Files.newInputStream(onDisk);
    }

    public byte[] firstBytes(int count) throws IOException {
        try (InputStream in = bytes()) {
            return in.readNBytes(count);
        }
    }

    /** The decoded text, without its byte-order mark. */
    public Reader text() throws IOException, BadFileException {
        Charset charset = encoding().charset();
        PushbackReader reader = new PushbackReader(new InputStreamReader(bytes(), charset));
        int first = reader.read();
        while (first == BYTE_ORDER_MARK) {
            first = reader.read();
        }
        if (first >= 0) {
            reader.unread(first);
        }
        return reader;
    }

    /** Enough of the text to tell its format by. */
    public String head() throws IOException, BadFileException {
        if (head.isEmpty()) {
            head = readHead();
        }
        return head;
    }

    /** The code page that was assumed, if text was read and nothing told its encoding for certain. */
    public Optional<Charset> guessedEncoding() {
        Encoding known = encoding;
        return known != null && known.guessed() ? Optional.of(known.charset()) : Optional.empty();
    }

    public BadFileException fault(int line, String cause) {
        return new BadFileException(name, line, cause);
    }

    public BadFileException fault(IOException cause) {
        return unreadable(name, cause);
    }

    @Override
    public void close() {
        Path onDisk = file;
        if (temporary && onDisk != null && !onDisk.toFile().delete()) {
            onDisk.toFile().deleteOnExit();
        }
    }

    private String readHead() throws IOException, BadFileException {
        try (Reader reader = text()) {
            char[] start = new char[HEAD_LENGTH];
            int length = 0;
            int read = 0;
            while (read >= 0 && length < start.length) {
                length += read;
                read = reader.read(start, length, start.length - length);
            }
            return new String(start, 0, length);
        }
    }

    private Encoding encoding() throws IOException, BadFileException {
        Encoding known = encoding;
        if (known == null) {
            known = Encoding.of(this, declared);
            encoding = known;
        }
        return known;
    }

    private static Source spool(byte[] start, InputStream rest, String name) throws IOException, BadFileException {
        Path copy = Files.createTempFile("packwright", ".in");
        try (OutputStream out = Files.newOutputStream(copy)) {
            long size = 0;
            for (int read = start.length; read >= 0; read = rest.read(start)) {
                size += read;
                checkSize(name, size);
                out.write(start, 0, read);
            }
        } catch (IOException | BadFileException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
        return new Source(name, new byte[0], copy, true);
    }

    private static void checkSize(String name, long size) throws BadFileException {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new BadFileException(name, "is larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB");
        }
    }

    private static BadFileException unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadFileException(name, "no such file");
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new BadFileException(name, "cannot be read: " + reason);
    }
}
