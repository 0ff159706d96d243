package org.packwright.solver.auto;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.beam.Style;
import org.packwright.solver.auto.greedy.Greedy;
import org.packwright.solver.auto.greedy.Greedy.Taste;
import org.packwright.solver.auto.greedy.PoseTable;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Shapes;

/** Greedy packings at random widths and tastes: the strategy that still works for a million pieces. */
final class GreedyRestarts implements Strategy {
    private static final long WORK_PER_COPY = 200;

    private final Shapes shapes;
    private final BoxRules rules;
    private final Targets targets;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final BooleanSupplier shouldStop;
    private final PoseTable upright;
    private @Nullable PoseTable transposed;

    GreedyRestarts(Context context, PoseTable upright) {
        shapes = context.shapes();
        rules = context.rules();
        targets = context.targets();
        incumbent = context.incumbent();
        random = context.random().split();
        shouldStop = context.search()::shouldStop;
        this.upright = upright;
    }

    @Override
    public Attempt plan() {
        boolean isHeight = targets.randomAxis(random);
        int side = targets.randomSide(random, isHeight);
        Box box = targets.largest(incumbent.standard(), side, isHeight);
        if (box != null && (rules.isPowerOfTwo() || incumbent.packing() == null)) {
            side = isHeight ? box.height() : box.width();
        }
        int width = side;
        Taste taste = new Taste(
                random.nextInt(3) == 0 ? 0 : Style.logUniform(random, 0.02, 20),
                random.nextInt(4) == 0,
                random.nextBoolean() ? 0 : random.nextDouble());
        PoseTable poses = isHeight ? transposedPoses() : upright;
        long work = 2000 + WORK_PER_COPY * shapes.copies();
        return new Attempt(work, beam -> new Outcome(new Greedy(poses, width, taste).pack(shouldStop), work, () -> {}));
    }

    private PoseTable transposedPoses() {
        PoseTable poses = transposed;
        if (poses == null) {
            poses = new PoseTable(shapes, true);
            transposed = poses;
        }
        return poses;
    }
}
