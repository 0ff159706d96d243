package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.beam.Style;

/** Supplies entrants: some at random, and some bred from those that did well. */
final class Stable {
    static final long WORK_OF_FAILED_DRAWS = 50_000;

    private static final int REMEMBERED = 24;
    private static final int BOX_DRAWS = 50;
    private static final double BRED_SHARE = 0.6;

    private final Context context;
    private final SplittableRandom random;
    private final int fewestShapes;
    private final int mostShapes;
    private final List<Entrant> proven = new ArrayList<>();

    /** The beams of its entrants place between {@code fewestShapes} and {@code mostShapes} shapes. */
    Stable(Context context, int fewestShapes, int mostShapes) {
        this.context = context;
        this.random = context.random().split();
        this.fewestShapes = fewestShapes;
        this.mostShapes = mostShapes;
    }

    int mostShapes() {
        return mostShapes;
    }

    /** An entrant that has a box to try, unless such entrants are very rare. */
    Entrant next() {
        Entrant entrant = draw();
        for (int draws = 1; draws < BOX_DRAWS && boxOf(entrant) == null; draws++) {
            entrant = draw();
        }
        return entrant;
    }

    @Nullable
    Box boxOf(Entrant entrant) {
        return context.targets().largest(context.incumbent().standard(), entrant.side(), entrant.isHeight());
    }

    void remember(Entrant entrant) {
        proven.remove(entrant);
        proven.add(entrant);
        if (proven.size() > REMEMBERED) {
            proven.remove(0);
        }
    }

    private Entrant draw() {
        boolean isHeight = context.targets().randomAxis(random);
        int side = context.targets().randomSide(random, isHeight);
        boolean strip = context.rules().isStrip();
        if (proven.isEmpty() || random.nextDouble() > BRED_SHARE) {
            int largeShapes = random.nextInt(fewestShapes, mostShapes + 1);
            return new Entrant(side, isHeight, random.nextInt(strip ? 2 : 10) == 0, largeShapes, Style.random(random));
        }
        Entrant parent = proven.get(random.nextInt(proven.size()));
        if (!strip && random.nextDouble() >= 0.25) {
            isHeight = parent.isHeight();
            double stretch = random.nextInt(3) == 0 ? 1 : random.nextDouble(0.85, 1.18);
            side = context.targets().sums(isHeight).atMost((int) (parent.side() * stretch));
        }
        int largeShapes = Math.max(fewestShapes, Math.min(mostShapes, parent.largeShapes() + random.nextInt(-2, 3)));
        return new Entrant(
                side,
                isHeight,
                parent.onOtherSide(),
                largeShapes,
                parent.style().varied(random));
    }
}
