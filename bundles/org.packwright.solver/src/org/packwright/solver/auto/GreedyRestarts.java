package org.packwright.solver.auto;

import java.util.SplittableRandom;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.greedy.Greedy;
import org.packwright.solver.auto.greedy.Taste;
import org.packwright.solver.engine.Packing;

/** Greedy packings at random widths and tastes: the strategy that still works for a million pieces. */
final class GreedyRestarts implements Strategy {
    static final long WORK_PER_STEP = 250;

    private final Context context;
    private final SplittableRandom random;

    GreedyRestarts(Context context) {
        this.context = context;
        random = context.random().split();
    }

    @Override
    public Attempt plan() {
        boolean isHeight = context.targets().randomAxis(random);
        int width = width(isHeight);
        Taste taste = Taste.random(random);
        long work = 3000 + WORK_PER_STEP * context.shapes().copies();
        return new Attempt(work, beam -> {
            Packing packing = new Packing(context.shapes());
            new Greedy(context.poses().get(isHeight), taste, packing, context.search()::shouldStop).fillStrip(width);
            return new Outcome(packing.isComplete() ? packing : null, work, () -> {});
        });
    }

    /** A random side, widened as far as that costs nothing, as up to a power of two. */
    private int width(boolean isHeight) {
        int side = context.targets().randomSide(random, isHeight);
        Box box = context.targets().largest(context.incumbent().standard(), side, isHeight);
        if (box == null) {
            return side;
        }
        return isHeight ? box.height() : box.width();
    }
}
