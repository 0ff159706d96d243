package org.packwright.solver.auto;

import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Shapes;

/** The best box that simple arguments cannot rule out: by area, by sums of sides, and by pieces too wide to pair up. */
final class LowerBound {
    private static final int MOST_SIDES = 100_000;
    private static final int MOST_STACKING_STEPS = 2_000_000;

    private final Shapes shapes;
    private final BoxRules rules;
    private final Targets targets;
    private Standard best;
    private long stackingSteps;

    private LowerBound(Shapes shapes, BoxRules rules, Targets targets) {
        this.shapes = shapes;
        this.rules = rules;
        this.targets = targets;
        best = Standard.none(rules);
    }

    /** No packing beats the result. Its area is infinite if none can be within the limits. */
    static Standard of(Shapes shapes, BoxRules rules, Targets targets) {
        LowerBound bound = new LowerBound(shapes, rules, targets);
        if (rules.isStrip()) {
            int width = targets.sums(false).atMost(rules.maxWidth());
            bound.consider(width, width, false);
        } else {
            bound.considerShorterSides(false);
            bound.considerShorterSides(true);
        }
        return bound.best;
    }

    private void considerShorterSides(boolean isHeight) {
        SideSums sums = targets.sums(isHeight);
        int limit = Math.min(sums.total(), isHeight ? rules.maxHeight() : rules.maxWidth());
        int stride = (int) (Math.sqrt(shapes.area()) / MOST_SIDES);
        int side = sums.atLeast(sums.least());
        // Past the square, a longer side can only cost more.
        while (side <= limit && rules.area(side, side) <= best.area()) {
            int longest = sums.atMost(Math.min(limit, side + stride + side / (4 * MOST_SIDES)));
            consider(side, longest, isHeight);
            side = sums.atLeast(longest + 1);
        }
    }

    /** Covers all boxes with a side in this range, by paying for the shortest and packing into the longest. */
    private void consider(int shortest, int longest, boolean isHeight) {
        SideSums otherSums = targets.sums(!isHeight);
        long byArea = (shapes.area() + longest - 1) / longest;
        if (byArea > otherSums.total()) {
            return;
        }
        int other = otherSums.atLeast(Math.max((int) byArea, otherSums.least()));
        Box box = Box.of(shortest, other, isHeight);
        if (best.isBeatenBy(box.width(), box.height()) && stackingSteps < MOST_STACKING_STEPS) {
            box = Box.of(shortest, otherSums.atLeast(Math.max(other, stack(longest, isHeight))), isHeight);
        }
        if (best.isBeatenBy(box.width(), box.height())) {
            best = Standard.of(rules, box.width(), box.height());
        }
    }

    /** The length of the stack formed by pieces of which only one, or only two, fit across the side. */
    private int stack(int side, boolean isHeight) {
        stackingSteps += shapes.size();
        long longest = 0;
        for (int abreast = 1; abreast <= 4; abreast++) {
            long shares = 0;
            for (int shape = 0; shape < shapes.size(); shape++) {
                long share = share(shape, isHeight, side, abreast);
                if (shapes.turnable(shape)) {
                    share = Math.min(share, share(shape, !isHeight, side, abreast));
                }
                shares += share * shapes.count(shape);
            }
            longest = Math.max(longest, (shares + abreast - 1) / abreast);
        }
        return (int) longest;
    }

    /**
     * Cut the side into {@code abreast + 1} equal parts. A piece counts once for each part that it exceeds, and pieces
     * in a row count at most {@code abreast} together (a dual feasible function; Fekete and Schepers 2001).
     */
    private long share(int shape, boolean turned, int side, int abreast) {
        long across = shapes.width(shape, turned);
        return across > side ? Long.MAX_VALUE : (across * (abreast + 1) - 1) / side * shapes.height(shape, turned);
    }
}
