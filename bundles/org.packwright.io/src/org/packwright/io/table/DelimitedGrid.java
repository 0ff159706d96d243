package org.packwright.io.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;

/** CSV and its kin. A quotation mark inside a cell, as in {@code 11 1/4"}, is a plain character. */
record DelimitedGrid(Source source, Separator separator) implements Grid {
    private static final Pattern LINE = Pattern.compile("line (\\d+)");

    /** What is left of Excel's {@code sep=;} in its first cell. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");

    @Override
    public void scan(Visitor visitor) throws IOException, BadFileException {
        int line = 0;
        try (Reader text = source.text();
                CsvReader<CsvRecord> records = open(text)) {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                Row row = record.isComment()
                        ? ofComment(line, record.getField(0), visitor)
                        : new Row(line, strip(record.getFields()));
                boolean announcement =
                        line == 1 && SEPARATOR_LINE.matcher(row.cell(0)).matches();
                if (row.filledCells() > 0 && !announcement && !visitor.visit(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            Matcher place = LINE.matcher(String.valueOf(e.getMessage()));
            throw source.fault(
                    place.find() ? Integer.parseInt(place.group(1)) : line + 1,
                    "the row cannot be split into cells: a quotation mark is not closed at the end of its cell, or the row is longer than the limit of "
                            + Lines.MAX_LENGTH + " characters");
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private CsvReader<CsvRecord> open(Reader text) {
        return CsvReader.builder()
                .fieldSeparator(separator.sign())
                .commentStrategy(CommentStrategy.READ)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != Separator.TAB)
                .maxBufferSize(Lines.MAX_LENGTH)
                .ofCsvRecord(text);
    }

    /** A comment has no cells, but for a header whose first column is called {@code #}. */
    private Row ofComment(int line, String comment, Visitor visitor) {
        Row row = new Row(line, strip(List.of(("#" + comment).split(Pattern.quote(separator.sign())))));
        if (row.cell(0).equals("#") && Headers.isHeader(row)) {
            return row;
        }
        if (!comment.startsWith(" ") && row.hasSides()) {
            visitor.doubt(line);
        }
        return new Row(line, List.of());
    }

    private static List<String> strip(List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell = Lines.strip(field);
            // Exporters write ="007" to keep a spreadsheet from taking text for a number.
            boolean pinned = cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"");
            cells.add(pinned ? cell.substring(2, cell.length() - 1) : cell);
        }
        return cells;
    }
}
