package org.packwright.solver.auto;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.beam.Style;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Shapes;

/** Proposes boxes that are worth trying to fill. */
final class Targets {
    /** How often the side of a box at the lower bound is proposed. Sets of few sizes often fill one. */
    private static final int IDEAL_ONE_IN = 12;

    private final Shapes shapes;
    private final BoxRules rules;
    private final SideSums widths;
    private final SideSums heights;
    private final boolean symmetric;
    private final LowerBound bound;

    Targets(Shapes shapes, BoxRules rules) {
        this.shapes = shapes;
        this.rules = rules;
        boolean allTurn = IntStream.range(0, shapes.size())
                .allMatch(shape -> shapes.turnable(shape) || shapes.width(shape, false) == shapes.height(shape, false));
        widths = new SideSums(shapes, false);
        heights = allTurn ? widths : new SideSums(shapes, true);
        symmetric = allTurn && !rules.isStrip() && rules.maxWidth() == rules.maxHeight();
        bound = new LowerBound(shapes, rules, widths, heights);
    }

    /** No packing beats this. */
    Standard bound() {
        return bound.standard();
    }

    /** Whether a box and its transpose are the same problem. */
    boolean isSymmetric() {
        return symmetric;
    }

    SideSums sums(boolean alongY) {
        return alongY ? heights : widths;
    }

    /** Whether the next random side should be a height. */
    boolean randomAxis(SplittableRandom random) {
        return !symmetric && !rules.isStrip() && random.nextBoolean();
    }

    /** A length for the shorter side of a box, or the width of a strip. Narrow boxes come up as often as wide ones. */
    int randomSide(SplittableRandom random, boolean isHeight) {
        SideSums sums = sums(isHeight);
        int limit = Math.min(sums.total(), isHeight ? rules.maxHeight() : rules.maxWidth());
        if (rules.isStrip()) {
            return sums.atMost(limit);
        }
        List<Box> ideal = bound.leastBoxes();
        if (!ideal.isEmpty() && random.nextInt(IDEAL_ONE_IN) == 0) {
            Box box = ideal.get(random.nextBoolean() ? ideal.size() - 1 : random.nextInt(ideal.size()));
            return isHeight ? box.height() : box.width();
        }
        int otherLimit = isHeight ? rules.maxWidth() : rules.maxHeight();
        double area = shapes.area();
        double leastForAspect = Math.sqrt(area / rules.maxAspect());
        double least = Math.max(sums.least(), Math.max(area / otherLimit, leastForAspect));
        double most = 1.15 * Math.max(least, Math.sqrt(area));
        int side = (int) Math.min(limit, Math.round(Style.logUniform(random, least, most)));
        return Math.max(sums.least(), sums.atMost(side));
    }

    /** The largest box with at least this side that beats the standard, or null if the pieces cannot fit one. */
    @Nullable
    Box largest(Standard standard, int side, boolean isHeight) {
        int other = sums(!isHeight).atMost(standard.longestWith(side, isHeight));
        if (other < sums(!isHeight).least() || side < sums(isHeight).least()) {
            return null;
        }
        int widened = sums(isHeight).atMost(standard.longestWith(other, !isHeight));
        Box box = Box.of(Math.max(side, widened), other, isHeight);
        return box.cells() >= shapes.area() ? box : null;
    }
}
