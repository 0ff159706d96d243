package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Shapes;

/** The best box that simple arguments cannot rule out: by area, by sums of sides, and by pieces too wide to pair up. */
final class LowerBound {
    private static final int MOST_SIDES = 20_000;
    private static final int MOST_STACKING_STEPS = 200_000;

    private final Shapes shapes;
    private final BoxRules rules;
    private final SideSums widths;
    private final SideSums heights;
    private final List<Box> leastBoxes = new ArrayList<>();
    private Standard best;
    private long stackingSteps;

    LowerBound(Shapes shapes, BoxRules rules, SideSums widths, SideSums heights) {
        this.shapes = shapes;
        this.rules = rules;
        this.widths = widths;
        this.heights = heights;
        best = Standard.none(rules);
        if (rules.isStrip()) {
            int width = widths.atMost(rules.maxWidth());
            consider(width, width, false);
        } else {
            considerShorterSides(false);
            considerShorterSides(true);
        }
    }

    /** No packing beats this. Its area is infinite if none can be within the limits. */
    Standard standard() {
        return best;
    }

    /** Boxes of the least area, the squarest last. */
    List<Box> leastBoxes() {
        return leastBoxes;
    }

    private void considerShorterSides(boolean isHeight) {
        SideSums sums = isHeight ? heights : widths;
        int leastOther = (isHeight ? widths : heights).least();
        int limit = Math.min(sums.total(), isHeight ? rules.maxHeight() : rules.maxWidth());
        int square = (int) Math.sqrt(shapes.area());
        int side = sums.atLeast(sums.least());
        while (side <= limit && areaOf(Box.of(side, Math.max(side, leastOther), isHeight)) <= best.area()) {
            // Past the square, only awkward pieces or limits can make a box the least, and wide strides will do.
            int longest = sums.atMost(Math.min(limit, side + (side > 2 * square ? side / 1000 : square / MOST_SIDES)));
            consider(side, longest, isHeight);
            side = sums.atLeast(longest + 1);
        }
    }

    /** Covers all boxes with a side in this range, by paying for the shortest and packing into the longest. */
    private void consider(int shortest, int longest, boolean isHeight) {
        SideSums otherSums = isHeight ? widths : heights;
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
            if (areaOf(box) < best.area()) {
                leastBoxes.clear();
            }
            leastBoxes.add(box);
            best = Standard.of(rules, box.width(), box.height());
        }
    }

    private double areaOf(Box box) {
        return rules.area(box.width(), box.height());
    }

    /** The length of the stack formed by pieces of which only a few fit abreast. */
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
