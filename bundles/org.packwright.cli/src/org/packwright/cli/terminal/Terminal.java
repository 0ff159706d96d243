package org.packwright.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.packwright.io.atomic.AtomicFile;

/** Results go to standard output; everything else goes to standard error, so that a pipe gets only results. */
public final class Terminal {
    /** Java 17 cannot tell whether standard error is a terminal, so the launcher says. */
    private static final String INTERACTIVE_PROPERTY = "packwright.terminal";

    /** Names from a file must not be able to send escape sequences to the terminal. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    // The kinds of file in a POSIX mode.
    private static final int FILE_TYPE_MASK = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    /** Prints a line of the summary. */
    public void report(String line) {
        System.err.println(harmless(line));
    }

    /** Tells of something that was assumed or left out. */
    public void notice(String message) {
        report("note: " + message);
    }

    public void error(String message) {
        report("packwright: " + message);
    }

    /** Prints a result that is a line of text. */
    public void print(String line) throws IOException {
        print(out -> out.write((harmless(line) + "\n").getBytes(UTF_8)));
    }

    /** Prints a result. Unlike {@code System.out}, this does not hide a full disk. */
    public void print(AtomicFile.Content content) throws IOException {
        try {
            OutputStream out = standardOutput();
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            // A pipe or a socket fails when its reader has read enough, as head does, and that is no fault.
            if (!isPipe()) {
                throw new IOException("standard output cannot be written: " + e.getMessage(), e);
            }
        }
    }

    /** Keeps one line on a terminal up to date until it is closed. The text is asked for on another thread. */
    public ProgressLine progress(Supplier<String> text) {
        ProgressLine line = new ProgressLine(text);
        if (isInteractive()) {
            line.start();
        }
        return line;
    }

    private static OutputStream standardOutput() {
        return new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    }

    // The system words its "broken pipe" in the user's language, so the message cannot tell.
    private static boolean isPipe() {
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_MASK;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    private static boolean isInteractive() {
        String given = System.getProperty(INTERACTIVE_PROPERTY);
        return given == null ? System.console() != null : Boolean.parseBoolean(given);
    }

    private static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
