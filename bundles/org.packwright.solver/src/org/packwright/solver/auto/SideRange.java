package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.packwright.solver.auto.exact.Frame;
import org.packwright.solver.engine.BoxRules;

/** All boxes whose width (or height) lies between two lengths, both included. */
record SideRange(boolean isHeight, int shortest, int longest) {

    /** A range is tried as its longest side by the other side of its shortest, which adds this share of the waste. */
    private static final double SLACK = 0.15;

    /** Ranges that hold every box that beats the standard, mostly by its shorter side. */
    static List<SideRange> covering(Context context, Standard standard) {
        BoxRules rules = context.rules();
        int tallest = standard.longestWith(context.targets().sums(false).least(), false);
        boolean heightFirst = tallest < rules.maxWidth() && (rules.isStrip() || rules.maxHeight() < rules.maxWidth());
        List<SideRange> ranges = new ArrayList<>();
        if (!addRanges(ranges, context, standard, heightFirst)
                && !context.targets().isSymmetric()) {
            addRanges(ranges, context, standard, !heightFirst);
        }
        return ranges;
    }

    /** Returns whether the ranges cover all boxes, and not only those for which this side is the shorter. */
    private static boolean addRanges(List<SideRange> ranges, Context context, Standard standard, boolean isHeight) {
        SideSums sums = context.targets().sums(isHeight);
        int leastOther = context.targets().sums(!isHeight).least();
        int side = sums.atLeast(sums.least());
        while (side <= sums.total() && standard.longestWith(side, isHeight) >= leastOther) {
            int other = standard.longestWith(side, isHeight);
            if (other < side) {
                return false;
            }
            double wasteShare = 1 - context.shapes().area() / ((double) side * other);
            int widened = side + (int) (side * SLACK * Math.max(wasteShare, 0.001));
            int longest = Math.max(widened, standard.longestWith(other, !isHeight));
            ranges.add(new SideRange(isHeight, side, longest));
            side = sums.atLeast(longest + 1);
        }
        return true;
    }

    /** One frame that holds every box of this range that beats the standard. */
    Frame frame(Targets targets, Standard standard) {
        SideSums lengths = targets.sums(!isHeight);
        int widest = Math.min(longest, standard.longestWith(lengths.least(), !isHeight));
        return new Frame(
                isHeight,
                targets.sums(isHeight).atMost(widest),
                lengths.atMost(standard.longestWith(shortest, isHeight)),
                length -> standard.longestWith(length, !isHeight));
    }
}
