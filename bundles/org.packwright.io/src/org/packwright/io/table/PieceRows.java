package org.packwright.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Rotation;
import org.packwright.model.Unit;

/** Reads a table as pieces. */
final class PieceRows {
    /** Cutlist Evo gives the side that keeps to the grain, for each copy. */
    private static final Pattern SIDE_LETTERS = Pattern.compile("(?i)[LW][LW, ]*");

    private static final String SAME_AS_MATERIAL = "2";

    private final Table table;
    private final Cells cells;

    private PieceRows(Table table, Cells cells) {
        this.table = table;
        this.cells = cells;
    }

    static PieceSet read(Table table, Reading reading) throws IOException, BadFileException {
        RowWalk.checkColumns(table, Set.of(Column.PRICE, Column.OFFCUT, Column.TRIM), reading);
        Cells cells = new Cells(table, Survey.of(table, Unit.NONE, reading));
        PieceRows rows = new PieceRows(table, cells);
        PieceList pieces = new PieceList(reading);
        table.scan(new RowWalk(table, reading, row -> pieces.add(row.line(), rows.piece(row))));
        return pieces.toSet(cells.unit());
    }

    private Piece piece(Row row) {
        BigDecimal width = cells.side(row, Column.WIDTH);
        BigDecimal height = cells.side(row, Column.HEIGHT);
        Long count = cells.count(row);
        if (count != null && count > Limits.MAX_COPIES) {
            throw new InvalidValueException(
                    "the quantity", count + " is over the limit of " + Limits.MAX_COPIES + " copies");
        }
        // The filter has taken out the rows that say no; this reports those that say neither.
        cells.flag(row, Column.ENABLED);
        return new Piece(
                cells.text(row, Column.NAME),
                width,
                height,
                count == null ? 1 : count.intValue(),
                rotation(row),
                cells.material(row));
    }

    private Rotation rotation(Row row) {
        String rotate = table.cell(row, Column.ROTATE);
        if (!rotate.isEmpty() && SIDE_LETTERS.matcher(rotate).matches()) {
            return Rotation.LOCKED;
        }
        Boolean allowed = rotate.equals(SAME_AS_MATERIAL) ? null : cells.flag(row, Column.ROTATE);
        if (allowed != null) {
            return allowed ? Rotation.ALLOWED : Rotation.LOCKED;
        }
        Boolean locked = cells.flag(row, Column.LOCKED);
        if (locked != null) {
            return locked ? Rotation.LOCKED : Rotation.ALLOWED;
        }
        String grain = table.cell(row, Column.GRAIN);
        if (Words.isNothing(grain)) {
            return Rotation.AS_SET;
        }
        return Boolean.FALSE.equals(Words.flag(grain)) ? Rotation.ALLOWED : Rotation.LOCKED;
    }
}
