package org.packwright.model;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.model.text.Decimals;

/**
 * Pieces and what to pack them into.
 *
 * @param rotate whether the pieces that do not say may be turned
 * @param gap the least distance between pieces, such as a saw's kerf; none is kept to the edge
 * @param margin the border left free along every edge
 */
public record Problem(List<Piece> pieces, Goal goal, boolean rotate, BigDecimal gap, BigDecimal margin, Unit unit) {

    public Problem {
        pieces = List.copyOf(pieces);
        gap = Decimals.notNegative("gap", gap);
        margin = Decimals.notNegative("margin", margin);
        long copies = copiesOf(pieces);
        if (copies > Limits.MAX_COPIES) {
            throw new InvalidValueException(
                    "quantity", "adds up to " + copies + " copies; the limit is " + Limits.MAX_COPIES);
        }
    }

    /** The smallest box, with no limits, rotation, gap or margin. */
    public static Problem of(List<Piece> pieces) {
        return new Problem(pieces, Goal.Box.UNLIMITED, false, BigDecimal.ZERO, BigDecimal.ZERO, Unit.NONE);
    }

    public Problem withPieces(List<Piece> newPieces) {
        return new Problem(newPieces, goal, rotate, gap, margin, unit);
    }

    public Problem withGoal(Goal newGoal) {
        return new Problem(pieces, newGoal, rotate, gap, margin, unit);
    }

    public Problem withRotate(boolean newRotate) {
        return new Problem(pieces, goal, newRotate, gap, margin, unit);
    }

    public Problem withGap(BigDecimal newGap) {
        return new Problem(pieces, goal, rotate, newGap, margin, unit);
    }

    public Problem withMargin(BigDecimal newMargin) {
        return new Problem(pieces, goal, rotate, gap, newMargin, unit);
    }

    /** Relabels the lengths without converting them. */
    public Problem withUnit(Unit newUnit) {
        return new Problem(pieces, goal, rotate, gap, margin, newUnit);
    }

    public boolean mayRotate(Piece piece) {
        return piece.rotation() == Rotation.AS_SET ? rotate : piece.rotation() == Rotation.ALLOWED;
    }

    /** The name of the piece at this index, or its number from 1 if it has none. */
    public String label(int piece) {
        String name = pieces.get(piece).name();
        return name.isEmpty() ? Integer.toString(piece + 1) : name;
    }

    public int copies() {
        return (int) copiesOf(pieces);
    }

    /** The area of all copies. */
    public BigDecimal pieceArea() {
        return pieces.stream()
                .map(piece -> piece.area().multiply(BigDecimal.valueOf(piece.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static long copiesOf(List<Piece> pieces) {
        long copies = 0;
        for (Piece piece : pieces) {
            copies += piece.quantity();
        }
        return copies;
    }
}
