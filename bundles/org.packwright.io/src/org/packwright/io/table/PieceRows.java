package org.packwright.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Lengths;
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

    private static final Pattern VERTICAL = Pattern.compile("(?i)v|verti[ck]al");
    private static final String SAME_AS_MATERIAL = "2";

    private final Table table;
    private final Cells cells;
    private final Reading reading;
    private final boolean widthRunsAlongY;
    private final boolean heightIsThickness;

    private PieceRows(Table table, Cells cells, Reading reading) {
        this.table = table;
        this.cells = cells;
        this.reading = reading;
        this.widthRunsAlongY = table.meaningOf(Column.HEIGHT) == Meaning.WIDTH;
        this.heightIsThickness = table.meaningOf(Column.THICKNESS) == Meaning.HEIGHT;
    }

    static PieceSet read(Table table, Reading reading) throws IOException, BadFileException {
        RowWalk.checkColumns(table, Set.of(Column.PRICE, Column.OFFCUT, Column.TRIM), reading);
        Cells cells = new Cells(table, Survey.of(table, Unit.NONE, reading));
        PieceRows rows = new PieceRows(table, cells, reading);
        PieceList pieces = new PieceList(reading);
        table.scan(new RowWalk(table, reading, row -> pieces.add(row.line(), rows.piece(row))));
        PieceSet set = pieces.toSet(cells.unit());
        Doubts.reportMissingMaterials(set.problem().pieces(), reading);
        Doubts.reportRowOfSums(set.problem().pieces(), reading);
        return set;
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
        Doubts.reportLostSpace(row, table.cell(row, Column.WIDTH), reading);
        Doubts.reportLostSpace(row, table.cell(row, Column.HEIGHT), reading);
        if (heightIsThickness) {
            doubtThickness(row, width.min(height));
        }
        Rotation rotation = rotation(row);
        boolean turned = rotation == Rotation.LOCKED && turnsForGrain(row);
        return new Piece(
                cells.text(row, Column.NAME),
                turned ? height : width,
                turned ? width : height,
                count == null ? 1 : count.intValue(),
                rotation,
                cells.material(row));
    }

    /** CAD programs list a bounding box by its axes, whichever way the panel stands. */
    private void doubtThickness(Row row, BigDecimal shorterSide) {
        int index = table.indexOf(Column.THICKNESS);
        if (Lengths.isLength(row.cell(index)) && cells.length(row, index).compareTo(shorterSide) > 0) {
            reading.noticeLine(
                    row.line(),
                    "The height was read as the thickness, although it is more than a side; if that is wrong, give --columns");
        }
    }

    /** The grain of a sheet runs along x. */
    private boolean turnsForGrain(Row row) {
        String grain = table.cell(row, Column.GRAIN);
        if (grain.isEmpty()) {
            return false;
        }
        boolean across = Words.isCrossGrain(grain)
                || widthRunsAlongY && Heading.of(grain).meaning() == Meaning.WIDTH;
        if (across) {
            reading.noticeLine(row.line(), "The sides were swapped, so that the grain runs along x");
        } else if (VERTICAL.matcher(grain).matches()) {
            reading.noticeLine(
                    row.line(),
                    "Vertical grain was read as running along the length; if it runs across, write \"across\"");
        }
        return across;
    }

    private Rotation rotation(Row row) {
        String rotate = table.cell(row, Column.ROTATE);
        if (!rotate.isEmpty() && SIDE_LETTERS.matcher(rotate).matches()) {
            return Rotation.LOCKED;
        }
        Rotation named = rotate.isEmpty() ? null : Words.rotation(rotate);
        if (named != null) {
            return named;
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
        return Words.isNoGrain(grain) ? Rotation.ALLOWED : Rotation.LOCKED;
    }
}
