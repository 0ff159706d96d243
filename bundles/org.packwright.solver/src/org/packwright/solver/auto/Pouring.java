package org.packwright.solver.auto;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.packwright.solver.auto.greedy.Greedy;
import org.packwright.solver.auto.greedy.Hole;
import org.packwright.solver.auto.greedy.Taste;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Search;

/**
 * Adds the small pieces to a packing of the large ones, hole by hole. Small pieces fit almost anywhere, so a search
 * that holds them cannot tell a dead end from a good start.
 */
final class Pouring {
    private static final long WORK_PER_HOLE = 3000;
    private static final long WORK_PER_HOLE_AND_SHAPE = 25;

    private Pouring() {}

    /** Places what it can, and returns the work done. */
    static long pour(Context context, Packing packing, Box box, SplittableRandom random) {
        List<Hole> holes = Hole.around(packing, box.width(), box.height());
        if (random.nextBoolean()) {
            Collections.reverse(holes);
        }
        Search search = context.search();
        Greedy greedy = new Greedy(
                context.poses().get(random.nextBoolean()), Taste.random(random), packing, search::shouldStop);
        for (Hole hole : holes) {
            if (!packing.isComplete() && !search.shouldStop()) {
                greedy.fillHole(hole);
            }
        }
        return holes.size()
                        * (WORK_PER_HOLE
                                + WORK_PER_HOLE_AND_SHAPE * context.shapes().size())
                + GreedyRestarts.WORK_PER_STEP * greedy.steps();
    }
}
