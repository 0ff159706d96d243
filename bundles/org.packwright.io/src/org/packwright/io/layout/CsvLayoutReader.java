package org.packwright.io.layout;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.display.Measures;
import org.packwright.io.text.Faults;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;
import org.packwright.io.text.TextCells;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Provenance;
import org.packwright.model.Size;
import org.packwright.model.StopReason;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Reads a CSV layout, also after a spreadsheet has changed its delimiter, its decimal mark or its order of columns. */
public final class CsvLayoutReader {
    private static final List<String> REQUIRED = List.of("x", "y", "width", "height");
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "summe", "gesamt", "итого", "всего");
    private static final Pattern AROUND_X =
            Pattern.compile("(?im)(?:^|[,;\t|])[ \"]*+x[ \"]*+([,;\t|])|([,;\t|])[ \"]*+x[ \"]*+$");

    private final Source source;
    private final char delimiter;
    private final LooseLayout layout;
    private final Map<String, Integer> columns = new HashMap<>();
    private int headerLength;
    private BigDecimal widthsSoFar = BigDecimal.ZERO;

    private CsvLayoutReader(Source source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
        this.layout = new LooseLayout(source);
    }

    public static Layout read(Source source) throws IOException, BadFileException {
        return new CsvLayoutReader(source, delimiterOf(source.head())).readRows();
    }

    public static boolean recognises(String head) {
        return head.toLowerCase(Locale.ROOT).contains("sheet_width");
    }

    /** The mark that stands next to the header's {@code x}. */
    private static char delimiterOf(String head) {
        Matcher header = AROUND_X.matcher(head);
        return header.find() ? header.group(header.group(1) == null ? 2 : 1).charAt(0) : ',';
    }

    private Layout readRows() throws IOException, BadFileException {
        Faults faults = new Faults(source.name());
        int line = 0;
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(source.text())) {
            for (CsvRecord row : rows) {
                line = (int) row.getStartingLineNumber();
                try {
                    readRow(row.getFields(), line);
                } catch (InvalidValueException e) {
                    faults.add(line, e.getMessage());
                }
            }
        } catch (CsvParseException | UncheckedIOException e) {
            throw faults.stop(line + 1, "is not valid CSV; look for a stray quotation mark");
        }
        faults.throwIfAny();
        if (columns.isEmpty() && line > 0) {
            throw source.fault(0, "is not a layout: it lacks the header " + String.join(",", CsvLayoutWriter.HEADER));
        }
        List<String> remarks = source.guessedEncoding().stream()
                .map(charset -> "The file is not UTF-8, so its names were read as " + charset.name() + ".")
                .toList();
        return layout.finish(Unit.NONE, new Provenance(null, 0, 0, StopReason.UNKNOWN, 1, remarks));
    }

    private void readRow(List<String> cells, int line) throws BadFileException {
        if (columns.isEmpty()) {
            readHeader(cells);
        } else if (!cells.stream().allMatch(cell -> Lines.strip(cell).isEmpty())) {
            if (cells.size() < headerLength
                    || !String.join("", cells.subList(headerLength, cells.size()))
                            .isBlank()) {
                throw new InvalidValueException(
                        "the row",
                        "has " + Measures.count(cells.size(), "cell") + ", but the header has " + headerLength);
            }
            if (!isTotals(cells)) {
                readCopy(cells, line);
            }
        }
    }

    /** Rows above the header, such as a title, are passed over. */
    private void readHeader(List<String> cells) {
        List<String> names = cells.stream()
                .map(cell -> Lines.strip(cell).toLowerCase(Locale.ROOT).replace(' ', '_'))
                .toList();
        if (names.containsAll(REQUIRED)) {
            for (int column = 0; column < names.size(); column++) {
                columns.putIfAbsent(names.get(column), column);
                headerLength = names.get(column).isEmpty() ? headerLength : column + 1;
            }
        }
    }

    /** A row of sums could pass for a large piece on a sheet of its own. */
    private boolean isTotals(List<String> cells) {
        return TOTALS.contains(cell(cells, "name").toLowerCase(Locale.ROOT))
                && (cell(cells, "width").isEmpty() || number(cells, "width").compareTo(widthsSoFar) == 0);
    }

    private void readCopy(List<String> cells, int line) throws BadFileException {
        boolean rotated = isRotated(cell(cells, "rotated"));
        Size placed = new Size(number(cells, "width"), number(cells, "height"));
        widthsSoFar = widthsSoFar.add(placed.width());
        Size size = rotated ? placed.turned() : placed;
        Integer nameColumn = columns.get("name");
        int piece = layout.addCopies(nameColumn == null ? "" : TextCells.unguard(cells.get(nameColumn)), size, 1, line);
        if (cell(cells, "sheet").isEmpty()
                && cell(cells, "x").isEmpty()
                && cell(cells, "y").isEmpty()) {
            layout.leaveOut(piece, 1);
            return;
        }
        int sheet = columns.containsKey("sheet") ? Decimals.parseInt("sheet", cell(cells, "sheet")) : 1;
        if (sheet < 1) {
            throw new InvalidValueException("sheet", "must be 1 or more, but is " + sheet);
        }
        if (columns.containsKey("sheet_width") || columns.containsKey("sheet_height")) {
            layout.setSize(sheet, new Size(number(cells, "sheet_width"), number(cells, "sheet_height")));
        }
        BigDecimal x = Decimals.notNegative("x", number(cells, "x"));
        BigDecimal y = Decimals.notNegative("y", number(cells, "y"));
        layout.place(sheet, new Placement(piece, x, y, rotated));
    }

    private String cell(List<String> cells, String column) {
        Integer index = columns.get(column);
        return index == null ? "" : Lines.strip(cells.get(index));
    }

    // Spreadsheets put semicolons between cells where the comma is the decimal mark.
    private BigDecimal number(List<String> cells, String column) {
        return LooseLayout.number(column, cell(cells, column), delimiter == ';');
    }

    // A spreadsheet saves truth values in its own language.
    private static boolean isRotated(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1", "wahr", "vrai", "истина" -> true;
            case "false", "no", "0", "falsch", "faux", "ложь", "" -> false;
            default ->
                throw new InvalidValueException("rotated", "must be true or false, but is " + Decimals.quote(cell));
        };
    }
}
