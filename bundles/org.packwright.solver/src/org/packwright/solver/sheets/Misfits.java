package org.packwright.solver.sheets;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Size;
import org.packwright.model.Stock;
import org.packwright.model.Unplaced;

/** Tells in exact arithmetic whether a piece fits a sheet, and why it fits none. */
final class Misfits {
    private Misfits() {}

    static boolean fits(Size piece, Stock sheet, BigDecimal trim) {
        BigDecimal trims = trim.add(trim);
        return piece.fitsIn(
                new Size(sheet.width().subtract(trims), sheet.height().subtract(trims)));
    }

    static Unplaced.Reason reason(Problem problem, Piece piece, List<Stock> stock) {
        List<Stock> suitable =
                stock.stream().filter(sheet -> sheet.suits(piece)).toList();
        if (suitable.isEmpty()) {
            return Unplaced.Reason.NO_MATERIAL;
        }
        Size turned = piece.size().turned();
        if (fitsAny(turned, suitable, problem.margin())) {
            return Unplaced.Reason.ROTATION_LOCKED;
        }
        boolean fitsUntrimmed = fitsAny(piece.size(), suitable, BigDecimal.ZERO)
                || problem.mayRotate(piece) && fitsAny(turned, suitable, BigDecimal.ZERO);
        return fitsUntrimmed ? Unplaced.Reason.TRIM : Unplaced.Reason.TOO_LARGE;
    }

    private static boolean fitsAny(Size piece, List<Stock> stock, BigDecimal trim) {
        return stock.stream().anyMatch(sheet -> fits(piece, sheet, trim));
    }
}
