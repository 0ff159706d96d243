package org.packwright.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The ends of file names, by which a format to write is chosen. All are in lower case and without the dot. */
public final class Extensions {
    private Extensions() {}

    public static String of(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static String of(Path file) {
        return of(file.toString());
    }

    /** Such as {@code .txt, .csv}. */
    public static String list(List<String> extensions) {
        return "." + String.join(", .", extensions);
    }

    public static IOException notWritable(Path file, List<String> writable) {
        return new IOException(file + ": cannot be written: its extension must be one of " + list(writable));
    }
}
