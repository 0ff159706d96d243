package org.packwright.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.StockList;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Limits;
import org.packwright.model.PieceSet;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

/**
 * Benchmark files that start with the number of rows and the size of the container: OR-Library, 2DPackLib and the strip
 * packing sets. They have no header, and their rows are told apart by length.
 */
public final class CountedReader extends TableReader {
    private static final List<Column> WITH_DEMAND = List.of(Column.WIDTH, Column.HEIGHT, Column.QUANTITY);

    /** @param container its width, and its height unless it is a strip; empty if there is none */
    private record Start(Row count, List<String> container, List<Row> rows) {
        int firstLine() {
            return rows.isEmpty() ? Integer.MAX_VALUE : rows.get(0).line();
        }
    }

    @Override
    public List<String> extensions() {
        return List.of("ins2D");
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        List<Row> rows = new ArrayList<>();
        grid(source).scan(row -> rows.add(row) && rows.size() < 3);
        if (rows.size() < 2 || !isCount(rows.get(0))) {
            return false;
        }
        return rows.get(1).hasSides()
                || rows.size() > 2 && isCount(rows.get(1)) && rows.get(2).hasSides();
    }

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        int rows = countRows(reading);
        Start start = start(reading, rows);
        int found = rows - (start.container().isEmpty() ? 1 : 2);
        Row count = start.count();
        if (!counts(count, found) && found <= Limits.MAX_COPIES) {
            String cause = "a lone " + count.cell(0) + " counts the rows of pieces, but there are " + found;
            reading.faults().add(count.line(), cause + "; if it is a piece, its height is missing");
        }
        noticeContainer(start.container(), reading);
        return PieceRows.read(table(start, reading), reading);
    }

    @Override
    public StockList readStock(Reading reading, Unit unit) throws IOException, BadFileException {
        List<String> container = start(reading, countRows(reading)).container();
        if (container.size() < 2) {
            return new StockList(List.of(), null);
        }
        try {
            BigDecimal width = Lengths.parse("width", container.get(0), unit);
            return new StockList(List.of(Stock.of(width, Lengths.parse("height", container.get(1), unit))), null);
        } catch (InvalidValueException e) {
            throw reading.source().fault(0, "the container's " + e.getMessage());
        }
    }

    @Override
    Table table(Reading reading) throws IOException, BadFileException {
        return table(start(reading, countRows(reading)), reading);
    }

    private static Table table(Start start, Reading reading) {
        List<Column> columns = reading.options().columns();
        if (columns.isEmpty()) {
            columns = columns(start.rows(), reading);
        }
        return new Table(
                grid(reading.source()),
                start.firstLine(),
                List.of(),
                ColumnGuess.padded(columns, start.rows()),
                Unit.NONE);
    }

    private static Start start(Reading reading, int rows) throws IOException {
        List<Row> sample = grid(reading.source()).sample();
        Row first = sample.get(0);
        Row second = sample.get(1);
        List<Row> afterFirst = sample.subList(1, sample.size());
        boolean allArePieces = counts(first, rows - 1) && second.cells().size() == ColumnGuess.usualLength(afterFirst);
        if (second.cells().size() > 2 || allArePieces) {
            return new Start(first, List.of(), afterFirst);
        }
        boolean widthFirst = second.cells().size() == 1 && !counts(first, rows - 2) && counts(second, rows - 2);
        return new Start(
                widthFirst ? second : first, (widthFirst ? first : second).cells(), sample.subList(2, sample.size()));
    }

    private static List<Column> columns(List<Row> rows, Reading reading) {
        int length = ColumnGuess.usualLength(rows);
        List<Column> columns = new ArrayList<>();
        // A row of OR-Library's cgcut (width, height, copies, value) is the only one of four without an id.
        if (length > 2 && ColumnGuess.isNumbering(rows, 0) || length > 4) {
            columns.add(Column.NAME);
        }
        columns.addAll(WITH_DEMAND.subList(0, length > 3 ? 3 : 2));
        if (length == 3 || length == 4) {
            reading.guess(ColumnGuess.describe(ColumnGuess.padded(columns, rows)));
        }
        return columns;
    }

    private static void noticeContainer(List<String> container, Reading reading) {
        if (container.isEmpty()) {
            reading.notice(
                    "The first line counts all the others, so the second was read as a piece and not as a container.");
            return;
        }
        String strip = "--strip-width " + container.get(0);
        reading.notice("The count and the container (" + String.join(" x ", container)
                + ") are not pieces. To pack into the container, give "
                + (container.size() == 1 ? strip : "--sheet " + String.join("x", container) + " or " + strip) + ".");
    }

    /** Stops just past the limit, which the survey then reports. */
    private static int countRows(Reading reading) throws IOException, BadFileException {
        int[] rows = {0};
        grid(reading.source()).scan(row -> ++rows[0] <= Limits.MAX_COPIES + 2);
        return rows[0];
    }

    private static boolean isCount(Row row) {
        return row.cells().size() == 1 && row.cell(0).matches("\\d{1,9}");
    }

    private static boolean counts(Row row, int rows) {
        return isCount(row) && Integer.parseInt(row.cell(0)) == rows;
    }

    private static Grid grid(Source source) {
        return new SpacedGrid(source, Separator.SPACES);
    }
}
