package org.packwright.sprites.pack;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Problem;

/**
 * The least box is often a long ribbon, which suits no graphics card. This limits the aspect ratio where the user has
 * not, but never so far that a long sprite or a long, low page would make it wasteful.
 */
final class NearSquare {
    private static final double ASPECT = 1.5;
    private static final double POWER_OF_TWO_ASPECT = 2;

    /** How much more room than the sprites' own area makes sure of a layout. */
    private static final double ROOM = 1.25;

    private NearSquare() {}

    static Problem prefer(Problem problem) {
        if (!(problem.goal() instanceof Goal.Box box) || box.maxAspect() != null || box.square()) {
            return problem;
        }
        double area = paddedArea(problem);
        double longest = longestSide(problem, box.powerOfTwo());
        double aspect = Math.max(ASPECT, longest * longest / area);
        for (BigDecimal limit : new BigDecimal[] {box.maxWidth(), box.maxHeight()}) {
            if (limit != null) {
                double side = limit.doubleValue();
                aspect = Math.max(aspect, Math.max(longest / side, ROOM * area / side / side));
            }
        }
        if (box.powerOfTwo()) {
            aspect = Math.max(POWER_OF_TWO_ASPECT, nextPowerOfTwo(aspect));
        }
        BigDecimal rounded = BigDecimal.valueOf(aspect).setScale(1, RoundingMode.CEILING);
        return problem.withGoal(new Goal.Box(box.maxWidth(), box.maxHeight(), rounded, false, box.powerOfTwo()));
    }

    /** The area of the pieces, each with a gap on two sides. */
    static double paddedArea(Problem problem) {
        return problem.pieces().stream()
                .mapToDouble(piece -> piece.width().add(problem.gap()).doubleValue()
                        * piece.height().add(problem.gap()).doubleValue())
                .sum();
    }

    private static double longestSide(Problem problem, boolean powerOfTwo) {
        double longest = 0;
        for (Piece piece : problem.pieces()) {
            longest = Math.max(longest, piece.width().max(piece.height()).doubleValue());
        }
        longest += 2 * problem.margin().doubleValue();
        return powerOfTwo ? nextPowerOfTwo(longest) : longest;
    }

    private static double nextPowerOfTwo(double value) {
        double power = Math.scalb(1.0, Math.getExponent(value));
        return power < value ? 2 * power : power;
    }
}
