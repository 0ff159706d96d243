package org.packwright.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes our CSV dialect: commas, line feeds, and quotation marks where they are needed. */
public final class Csv {
    private final CsvWriter writer;

    /** Buffers nothing, and leaves it to the caller to flush and close {@code out}. */
    public Csv(Writer out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
    }

    /** A cell that holds the user's text must have been through {@link TextCells#guard}. */
    public void row(String... cells) throws IOException {
        try {
            writer.writeRecord(cells);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
