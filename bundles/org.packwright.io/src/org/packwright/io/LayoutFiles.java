package org.packwright.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.layout.TextLayoutWriter;
import org.packwright.model.Layout;

/** Writes layouts in every format, and reads them back. Every error's message is fit to show to a user. */
public final class LayoutFiles {
    // Lambdas, not method references: a format's class, and the library behind it, must load only when it is used.
    private static final List<Entry> REGISTRY = List.of(new Entry(
            new LayoutFormat("txt", "txt", "Plain text", true, true),
            (layout, out) -> TextLayoutWriter.write(layout, out)));

    private interface Writer {
        void write(Layout layout, OutputStream out) throws IOException;
    }

    private record Entry(LayoutFormat format, Writer writer) {}

    private LayoutFiles() {}

    public static List<LayoutFormat> formats() {
        return REGISTRY.stream().map(Entry::format).toList();
    }

    public static Optional<LayoutFormat> format(String id) {
        return formats().stream()
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The format that the file's extension names, in any case. */
    public static Optional<LayoutFormat> formatOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return formats().stream()
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    /** Fails now if {@link #write(Layout, Path)} would fail for the file's extension, folder or permissions. */
    public static void checkWritable(Path file) throws IOException {
        AtomicFile.checkWritable(file);
        formatToWrite(file);
    }

    /** Writes in the format of the file's extension. A device or a pipe without one gets plain text. */
    public static void write(Layout layout, Path file) throws IOException {
        write(layout, formatToWrite(file), file);
    }

    /** Replaces the file at one stroke, or leaves it as it was. */
    public static void write(Layout layout, LayoutFormat format, Path file) throws IOException {
        AtomicFile.write(file, out -> write(layout, format, out));
    }

    /** Flushes the stream and leaves it open. Text is UTF-8. */
    public static void write(Layout layout, LayoutFormat format, OutputStream out) throws IOException {
        entryOf(format).writer().write(layout, out);
        out.flush();
    }

    private static Entry entryOf(LayoutFormat format) {
        return REGISTRY.stream()
                .filter(entry -> entry.format().equals(format))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown layout format " + format.id()));
    }

    private static LayoutFormat formatToWrite(Path file) throws IOException {
        return formatOf(file)
                .or(() -> AtomicFile.isStream(file) ? format("txt") : Optional.empty())
                .orElseThrow(() -> new IOException(
                        file + ": cannot be written: its extension must be one of " + extensions(formats())));
    }

    private static String extensions(List<LayoutFormat> formats) {
        return formats.stream().map(format -> "." + format.extension()).collect(Collectors.joining(", "));
    }
}
