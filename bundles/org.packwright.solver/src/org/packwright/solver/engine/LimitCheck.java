package org.packwright.solver.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;
import org.packwright.solver.NoLayoutException;

/** Refuses, before any search, a box or strip problem that plainly has no layout. */
final class LimitCheck {
    private LimitCheck() {}

    static void check(Problem problem, Size largestBox) throws NoLayoutException {
        Size room = insideMargins(problem, largestBox);
        List<String> misfits = new ArrayList<>();
        for (int index = 0; index < problem.pieces().size(); index++) {
            Piece piece = problem.pieces().get(index);
            if (!fits(problem, piece, room)) {
                misfits.add("piece " + problem.label(index) + " (" + piece.size() + ") "
                        + cause(problem, piece, largestBox));
            }
        }
        if (!misfits.isEmpty()) {
            String count = misfits.size() == 1 ? "1 piece" : misfits.size() + " pieces";
            throw new NoLayoutException(count + " cannot fit the limits:\n  " + String.join("\n  ", misfits));
        }
        BigDecimal area = problem.pieceArea();
        if (area.compareTo(room.area()) > 0) {
            throw new NoLayoutException("the pieces have an area of " + Decimals.format(area)
                    + ", but the limits leave only " + room + " = " + Decimals.format(room.area()));
        }
    }

    static Size insideMargins(Problem problem, Size box) {
        BigDecimal margins = problem.margin().add(problem.margin());
        return new Size(box.width().subtract(margins), box.height().subtract(margins));
    }

    private static boolean fits(Problem problem, Piece piece, Size room) {
        return piece.size().fitsIn(room)
                || problem.mayRotate(piece) && piece.size().turned().fitsIn(room);
    }

    private static String cause(Problem problem, Piece piece, Size largestBox) {
        Size room = insideMargins(problem, largestBox);
        String excess = piece.width().compareTo(room.width()) > 0
                ? "is wider than " + Decimals.format(room.width().max(BigDecimal.ZERO))
                : "is taller than " + Decimals.format(room.height().max(BigDecimal.ZERO));
        if (piece.size().turned().fitsIn(room)) {
            return excess + "; it would fit if it could be turned";
        }
        return fits(problem, piece, largestBox) ? excess + "; it would fit without the margin" : excess;
    }
}
