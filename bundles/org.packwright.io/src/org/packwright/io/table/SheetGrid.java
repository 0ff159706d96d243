package org.packwright.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Numerals;
import org.packwright.io.text.Source;
import org.packwright.model.Limits;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** One sheet of a workbook. Its row numbers stand for lines, and a formula for the value that was saved with it. */
record SheetGrid(Source source, int index, String name) implements Grid {
    private static final int MAX_SHEETS = 100;

    /** Excel shows this many digits; those after them are the noise of binary arithmetic. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)d.*m|m.*d|yy|mmm");

    static List<SheetGrid> visibleSheets(Source source) throws BadFileException {
        try (ReadableWorkbook workbook = open(source)) {
            return workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MAX_SHEETS)
                    .map(sheet -> new SheetGrid(source, sheet.getIndex(), String.valueOf(sheet.getName())))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(source, 0);
        }
    }

    static BadFileException damaged(Source source, int line) {
        return source.fault(line, "is damaged, or is no .xlsx workbook");
    }

    @Override
    public Separator separator() {
        return Separator.TAB;
    }

    // The library reports a damaged part with whatever unchecked exception it runs into.
    @Override
    public void scan(Visitor visitor) throws BadFileException {
        int line = 0;
        try (ReadableWorkbook workbook = open(source);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        workbook.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row cells = each.next();
                line = Math.max(line + 1, cells.getRowNum());
                Row row = new Row(line, texts(cells));
                boolean comment = row.cell(0).startsWith("# ") && !row.hasSides();
                if (row.filledCells() > 0 && !comment && !visitor.visit(row)) {
                    return;
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(source, line);
        }
    }

    private static List<String> texts(Iterable<@Nullable Cell> cells) {
        List<String> texts = new ArrayList<>();
        for (Cell cell : cells) {
            texts.add(cell == null ? "" : text(cell));
        }
        return texts;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return text(number, Objects.toString(cell.getDataFormatString(), ""));
        }
        String text = Lines.strip(
                cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "") : cell.getText());
        return text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null
                ? "=" + cell.getFormula()
                : text;
    }

    private static String text(BigDecimal number, String format) {
        // Excel turns a typed 3/4 into a date, whose serial number must not pass for a size.
        if (DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find()) {
            return "a date";
        }
        BigDecimal shown = number.round(SHOWN_DIGITS);
        String text = Math.abs((long) shown.scale()) > Limits.MAX_DECIMALS ? shown.toString() : Decimals.format(shown);
        // A fourth decimal keeps 1.125 from being read as over a thousand.
        String clear = Numerals.isAmbiguous(text) ? text + "0" : text;
        Unit unit = LengthText.unitNamed(
                format.replaceAll("\\\\(.)|\"([^\"]*)\"|.", "$1$2").strip());
        return unit == null ? clear : clear + " " + unit.symbol();
    }

    private static ReadableWorkbook open(Source source) throws IOException {
        try {
            return open(source, true);
        } catch (ExcelReaderException withoutStyles) {
            return open(source, false);
        }
    }

    private static ReadableWorkbook open(Source source, boolean withFormats) throws IOException {
        ReadingOptions options = new ReadingOptions(withFormats, true);
        Optional<Path> file = source.file();
        if (file.isPresent()) {
            return new ReadableWorkbook(file.get().toFile(), options);
        }
        try (InputStream in = source.bytes()) {
            return new ReadableWorkbook(in, options);
        }
    }
}
