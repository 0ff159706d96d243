package org.packwright.ui.editor.clipboard;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.List;
import org.packwright.io.text.TextCells;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotation marks where they are needed. */
final class CellText {
    private CellText() {}

    static String of(List<List<String>> lines) {
        StringWriter text = new StringWriter();
        CsvWriter writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.PLATFORM)
                .bufferSize(0)
                .build(text);
        lines.forEach(
                cells -> writer.writeRecord(cells.stream().map(TextCells::guard).toList()));
        // Without its line end, a single cell can be pasted into a field. An empty last line needs its own.
        return text.toString().replaceFirst("(?<=[^\r\n])\r?\n\\z", "");
    }

    static List<List<String>> parse(String text) {
        return CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .stream()
                .map(line -> line.getFields().stream().map(TextCells::unguard).toList())
                .toList();
    }
}
