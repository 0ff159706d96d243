package org.packwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.packwright.io.sets.SetReaders;
import org.packwright.io.sets.SetWriters;
import org.packwright.io.text.Source;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** Reads sets and stock in every format, which is told by the content, and writes sets. */
public final class SetFiles {
    private static final String PASTED = "pasted text";

    private SetFiles() {}

    public static Imported<PieceSet> read(Path file, ImportOptions options) throws BadFileException {
        try (Source source = Source.of(file)) {
            return SetReaders.readSet(source, options);
        }
    }

    /**
     * Reads the stream to its end and leaves it open.
     *
     * @param name stands for the stream in messages
     */
    public static Imported<PieceSet> read(InputStream in, String name, ImportOptions options) throws BadFileException {
        try (Source source = Source.of(in, name)) {
            return SetReaders.readSet(source, options);
        }
    }

    public static Imported<PieceSet> parse(String text, ImportOptions options) throws BadFileException {
        try (Source source = Source.ofText(text, PASTED)) {
            return SetReaders.readSet(source, options);
        }
    }

    /** @param setUnit what the lengths are converted to; bare numbers count as being in it already */
    public static Imported<StockList> readStock(Path file, ImportOptions options, Unit setUnit)
            throws BadFileException {
        try (Source source = Source.of(file)) {
            return SetReaders.readStock(source, options, setUnit);
        }
    }

    public static Imported<StockList> parseStock(String text, ImportOptions options, Unit setUnit)
            throws BadFileException {
        try (Source source = Source.ofText(text, PASTED)) {
            return SetReaders.readStock(source, options, setUnit);
        }
    }

    /** The first rows of a table of pieces or stock, whether or not they are valid. Empty if the file is no table. */
    public static Optional<TablePreview> preview(Path file, ImportOptions options) throws BadFileException {
        try (Source source = Source.of(file)) {
            return SetReaders.preview(source, options);
        }
    }

    public static Optional<TablePreview> preview(String text, ImportOptions options) throws BadFileException {
        try (Source source = Source.ofText(text, PASTED)) {
            return SetReaders.preview(source, options);
        }
    }

    /** Writes in the format of the file's extension, at one stroke. The error's message is fit to show to a user. */
    public static void write(PieceSet set, Path file) throws IOException {
        SetWriters.write(set, file);
    }

    /** Prints the pieces under the header {@code name,width,height,quantity,rotate,material}, whatever their unit. */
    public static void writeCsv(PieceSet set, Writer out) throws IOException {
        SetWriters.writeCsv(set, out);
    }

    /** What {@link #write} would drop from this set, as phrases such as "the names". */
    public static List<String> losses(PieceSet set, Path file) {
        return SetWriters.losses(set, file);
    }

    /** The usual ones, without the dot. */
    public static List<String> readableExtensions() {
        return SetReaders.extensions();
    }

    /** Without the dot. The first format holds everything. */
    public static List<String> writableExtensions() {
        return SetWriters.extensions();
    }
}
