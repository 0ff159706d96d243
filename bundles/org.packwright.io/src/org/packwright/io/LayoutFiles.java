package org.packwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.layout.CsvLayoutReader;
import org.packwright.io.layout.CsvLayoutWriter;
import org.packwright.io.layout.JsonLayout;
import org.packwright.io.layout.TextLayoutReader;
import org.packwright.io.layout.TextLayoutWriter;
import org.packwright.io.render.DxfWriter;
import org.packwright.io.render.PdfWriter;
import org.packwright.io.render.PngWriter;
import org.packwright.io.render.SvgWriter;
import org.packwright.io.text.Extensions;
import org.packwright.io.text.Source;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Limits;
import org.packwright.model.Size;

/** Writes layouts in every format, and reads them back. Every error's message is fit to show to a user. */
public final class LayoutFiles {
    // Lambdas, not method references: a format's class, and the library behind it, must load only when it is used.
    private static final List<Entry> REGISTRY = List.of(
            readable(
                    "json",
                    "pwlayout",
                    "Packwright layout",
                    (layout, out) -> JsonLayout.write(layout, out),
                    source -> JsonLayout.read(source)),
            readable(
                    "txt",
                    "txt",
                    "Plain text",
                    (layout, out) -> TextLayoutWriter.write(layout, out),
                    source -> TextLayoutReader.read(source)),
            readable(
                    "csv",
                    "csv",
                    "CSV table",
                    (layout, out) -> CsvLayoutWriter.write(layout, out),
                    source -> CsvLayoutReader.read(source)),
            picture("svg", "SVG drawing at true size", true, (layout, out) -> SvgWriter.write(layout, out)),
            picture("pdf", "PDF to print", false, (layout, out) -> PdfWriter.write(layout, out)),
            picture("png", "PNG image", false, (layout, out) -> PngWriter.write(layout, out)),
            picture("dxf", "DXF drawing for CAD and CAM", true, (layout, out) -> DxfWriter.write(layout, out)));

    private interface Writer {
        void write(Layout layout, OutputStream out) throws IOException;
    }

    private interface Reader {
        Layout read(Source source) throws IOException, BadFileException;
    }

    private record Entry(
            LayoutFormat format, Writer writer, @Nullable Reader reader) {}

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
        return withExtension(Extensions.of(file));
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

    /** Replaces the file at one stroke, or leaves it as it was. Refuses a readable format that would not reopen. */
    public static void write(Layout layout, LayoutFormat format, Path file) throws IOException {
        if (!format.readable() || AtomicFile.isStream(file)) {
            AtomicFile.write(file, out -> write(layout, format, out));
            return;
        }
        Size largest = new Size(Limits.MAX_LENGTH, Limits.MAX_LENGTH);
        if (!layout.sheets().stream().allMatch(sheet -> sheet.size().fitsIn(largest))) {
            throw new IOException(
                    file
                            + ": cannot be written: a side of the layout is over the limit of 1e15, so it would not open again; use a larger unit");
        }
        AtomicFile.writeToReopen(file, out -> write(layout, format, out));
    }

    /** Flushes the stream and leaves it open. Text is UTF-8. */
    public static void write(Layout layout, LayoutFormat format, OutputStream out) throws IOException {
        entryOf(format).writer().write(layout, out);
        out.flush();
    }

    /**
     * Returns only a layout that {@link LayoutChecker} has passed. Where the extension names no format, the content
     * decides.
     */
    public static Layout read(Path file) throws BadFileException {
        try (Source source = Source.of(file)) {
            return read(source);
        }
    }

    /** As {@link #read(Path)}, with a name for messages. Leaves the stream open. */
    public static Layout read(InputStream in, String name) throws BadFileException {
        try (Source source = Source.of(in, name)) {
            return read(source);
        }
    }

    /** Tells a layout from a set of pieces by the file's name and its content. False if it cannot be read. */
    public static boolean holdsLayout(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (Source source = Source.of(file)) {
            return switch (source.extension()) {
                case "pwlayout" -> true;
                case "csv" -> CsvLayoutReader.recognises(source.head());
                case "txt" -> TextLayoutReader.recognises(source);
                default -> false;
            };
        } catch (IOException | BadFileException e) {
            return false;
        }
    }

    private static Layout read(Source source) throws BadFileException {
        try {
            Optional<LayoutFormat> named = withExtension(source.extension());
            Reader reader = entryOf(named.isPresent() ? named.get() : formatOfContent(source.head()))
                    .reader();
            if (reader == null) {
                List<LayoutFormat> readable =
                        formats().stream().filter(LayoutFormat::readable).toList();
                throw source.fault(0, "is a picture; a layout is read from " + Extensions.list(extensions(readable)));
            }
            return reader.read(source);
        } catch (IOException e) {
            throw source.fault(e);
        }
    }

    private static LayoutFormat formatOfContent(String head) {
        String id = head.stripLeading().startsWith("{") ? "json" : CsvLayoutReader.recognises(head) ? "csv" : "txt";
        return format(id).orElseThrow();
    }

    private static Optional<LayoutFormat> withExtension(String extension) {
        return formats().stream()
                .filter(format -> format.extension().equals(extension))
                .findFirst();
    }

    private static Entry readable(String id, String extension, String description, Writer writer, Reader reader) {
        return new Entry(new LayoutFormat(id, extension, description, true, true), writer, reader);
    }

    private static Entry picture(String extension, String description, boolean text, Writer writer) {
        return new Entry(new LayoutFormat(extension, extension, description, text, false), writer, null);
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
                .orElseThrow(() -> Extensions.notWritable(file, extensions(formats())));
    }

    private static List<String> extensions(List<LayoutFormat> formats) {
        return formats.stream().map(LayoutFormat::extension).toList();
    }
}
