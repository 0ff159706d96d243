package org.packwright.io.table;

import java.io.IOException;
import java.util.Set;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.DecimalMark;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lengths;
import org.packwright.model.Limits;
import org.packwright.model.Unit;

/**
 * A first pass over a table, which keeps none of it. It refuses too many rows before they fill the memory, and gathers
 * what no single cell can tell: the decimal mark and the units.
 */
final class Survey {
    private static final Set<Column> SIDES = Set.of(Column.WIDTH, Column.HEIGHT, Column.SIZE);
    private static final Set<Column> OTHER_NUMBERS =
            Set.of(Column.QUANTITY, Column.THICKNESS, Column.PRICE, Column.TRIM);

    private final Table table;
    private final MarkEvidence marks = new MarkEvidence();
    private final UnitEvidence units = new UnitEvidence();
    private int rows;

    private Survey(Table table) {
        this.table = table;
    }

    /** @param target the unit to convert to, or none to go by the table */
    static Notation of(Table table, Unit target, Reading reading) throws IOException, BadFileException {
        Survey survey = new Survey(table);
        RowFilter filter = new RowFilter(table);
        table.scan(row -> {
            if (filter.reasonToLeaveOut(row) == null) {
                if (++survey.rows > Limits.MAX_COPIES) {
                    throw PieceList.tooMany(reading, row.line());
                }
                survey.look(row);
            }
            return true;
        });
        DecimalMark mark = survey.marks.settle(table.separator(), reading);
        return survey.units.settle(mark, target, reading);
    }

    private void look(Row row) {
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (column == Column.SIZE) {
                Unit shared = Lengths.unitOf(row.cell(i));
                for (String side : Lengths.sides(row.cell(i)).stream().limit(2).toList()) {
                    lookAtSide(row, side, shared == Unit.NONE ? table.unitAt(row, i) : shared);
                }
            } else if (SIDES.contains(column)) {
                lookAtSide(row, row.cell(i), table.unitAt(row, i));
            } else if (OTHER_NUMBERS.contains(column)) {
                LengthText number =
                        LengthText.of(column == Column.PRICE ? Cells.withoutCurrency(row.cell(i)) : row.cell(i));
                if (number != null) {
                    marks.add(row.line(), number.number());
                }
            }
        }
    }

    private void lookAtSide(Row row, String cell, Unit given) {
        LengthText side = LengthText.of(cell);
        if (side != null) {
            marks.add(row.line(), side.number());
            units.add(side.unit() == Unit.NONE ? given : side.unit());
        }
    }
}
