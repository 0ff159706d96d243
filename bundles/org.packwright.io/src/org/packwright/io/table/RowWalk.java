package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Lengths;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;

/** The second pass over a table: hands over the rows to read, and reports the bad ones and all that is not read. */
final class RowWalk implements Grid.Visitor {
    private static final int COLUMNS_NAMED = 30;

    private final Table table;
    private final Reading reading;
    private final RowFilter filter;
    private final Action action;

    interface Action {
        /** Throws an {@link InvalidValueException} for a bad row. */
        void read(Row row) throws BadFileException;
    }

    RowWalk(Table table, Reading reading, Action action) {
        this.table = table;
        this.reading = reading;
        this.filter = new RowFilter(table);
        this.action = action;
    }

    /** @param unused the columns that mean nothing to this kind of table */
    static void checkColumns(Table table, Set<Column> unused, Reading reading) throws BadFileException {
        if (!Headers.hasSides(table.columns())) {
            throw reading.source()
                    .fault(
                            0,
                            "needs a column for each of the two sides, such as Length and Width; name the columns with --columns");
        }
        List<String> names = new ArrayList<>();
        for (int i = 0;
                i < table.headings().size() && reading.options().columns().isEmpty();
                i++) {
            Column column = table.columns().get(i);
            if ((column == Column.IGNORE || unused.contains(column))
                    && !table.headings().get(i).isEmpty()) {
                names.add(Decimals.quote(table.headings().get(i)));
            }
        }
        if (!names.isEmpty()) {
            reading.notice("Columns that are unknown or not needed were ignored: "
                    + String.join(", ", names.stream().limit(COLUMNS_NAMED).toList())
                    + (names.size() > COLUMNS_NAMED ? " and more." : "."));
        }
    }

    @Override
    public boolean visit(Row row) throws BadFileException {
        String reason = filter.reasonToLeaveOut(row);
        if (reason != null) {
            reading.noticeLine(row.line(), "Left out as " + reason);
            return true;
        }
        try {
            checkLength(row);
            action.read(row);
        } catch (InvalidValueException e) {
            reading.faults().add(row.line(), String.valueOf(e.getMessage()));
        }
        return true;
    }

    @Override
    public void doubt(int line) {
        reading.noticeLine(line, "Left out as a comment, since it starts with #");
    }

    /** A number too many may mean that all the others are in the wrong place, as after a bare decimal comma. */
    private void checkLength(Row row) {
        int expected = table.columns().size();
        if (row.cells().size() <= expected) {
            return;
        }
        Row surplus =
                new Row(row.line(), row.cells().subList(expected, row.cells().size()));
        boolean mayShift = table.headings().isEmpty()
                || table.separator() == Separator.COMMA
                || table.separator().isBlank();
        boolean numberAsName = table.separator() == Separator.SPACES && Lengths.isLength(table.cell(row, Column.NAME));
        if (numberAsName || mayShift && surplus.cells().stream().anyMatch(Lengths::isLength)) {
            throw new InvalidValueException(
                    "the row",
                    "has " + row.cells().size() + " values for " + expected
                            + " columns; put a cell that holds the separator in quotation marks, or name the columns with --columns");
        }
        if (surplus.filledCells() > 0) {
            reading.noticeLine(row.line(), "Cells past the last column were ignored");
        }
    }
}
