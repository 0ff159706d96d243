package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.text.Decimals;

/** The sums over the rows of pieces that have no bad cell, and the number of those that have. */
public record Totals(long copies, BigDecimal area, int badRows) {
    static final Totals NONE = new Totals(0, BigDecimal.ZERO, 0);

    static Totals of(List<Row<Piece>> rows) {
        long copies = 0;
        BigDecimal area = BigDecimal.ZERO;
        int badRows = 0;
        for (Row<Piece> row : rows) {
            if (row.isValid()) {
                copies += row.value().quantity();
                area = area.add(row.value()
                        .area()
                        .multiply(BigDecimal.valueOf(row.value().quantity())));
            } else {
                badRows++;
            }
        }
        return new Totals(copies, Decimals.normal(area), badRows);
    }

    public boolean exceedsLimit() {
        return copies > Limits.MAX_COPIES;
    }

    Totals after(Splice<Piece> splice) {
        Totals lost = of(splice.removed());
        Totals gained = of(splice.inserted());
        return new Totals(
                copies - lost.copies + gained.copies,
                Decimals.normal(area.subtract(lost.area).add(gained.area)),
                badRows - lost.badRows + gained.badRows);
    }
}
