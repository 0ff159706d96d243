package org.packwright.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Decides whether cuts from edge to edge can part all footprints. A possible cut never spoils another, so any will do.
 * Looking for one from all four edges in step finds it at the cost of its smaller side, which keeps the whole check
 * within O(n log² n) even where every cut takes off a single piece.
 */
final class GuillotineCheck {
    private GuillotineCheck() {}

    static boolean isCuttable(List<Footprint> footprints) {
        Deque<List<Footprint>> panels = new ArrayDeque<>(List.of(footprints));
        while (!panels.isEmpty()) {
            List<Footprint> panel = panels.pop();
            List<Sweep> sweeps = List.of(
                    new Sweep(panel, Footprint::left, Footprint::right),
                    new Sweep(panel, Footprint::bottom, Footprint::top),
                    new Sweep(
                            panel,
                            each -> each.right().negate(),
                            each -> each.left().negate()),
                    new Sweep(
                            panel,
                            each -> each.top().negate(),
                            each -> each.bottom().negate()));
            int remaining = panel.size();
            while (remaining > 1) {
                List<Footprint> cutOff = nearestCut(sweeps, remaining);
                if (cutOff.isEmpty()) {
                    return false;
                }
                sweeps.forEach(sweep -> cutOff.forEach(sweep.ordered::remove));
                remaining -= cutOff.size();
                panels.push(cutOff);
            }
        }
        return true;
    }

    /** The footprints on the smaller side of a cut, or none if there is no cut. */
    private static List<Footprint> nearestCut(List<Sweep> sweeps, int remaining) {
        sweeps.forEach(Sweep::restart);
        for (int passed = 1; passed < remaining; passed++) {
            for (Sweep sweep : sweeps) {
                if (sweep.advanceToCut()) {
                    return List.copyOf(sweep.passed);
                }
            }
        }
        return List.of();
    }

    /** Walks through a panel from one edge. */
    private static final class Sweep {
        private final Function<Footprint, BigDecimal> nearSide;
        private final Function<Footprint, BigDecimal> farSide;
        private final TreeSet<Footprint> ordered;
        private final List<Footprint> passed = new ArrayList<>();
        private BigDecimal reach = BigDecimal.ZERO;

        Sweep(
                List<Footprint> panel,
                Function<Footprint, BigDecimal> nearSide,
                Function<Footprint, BigDecimal> farSide) {
            this.nearSide = nearSide;
            this.farSide = farSide;
            ordered = new TreeSet<>(Comparator.comparing(nearSide)
                    .thenComparing(Footprint::left)
                    .thenComparing(Footprint::bottom));
            ordered.addAll(panel);
        }

        void restart() {
            passed.clear();
            reach = farSide.apply(ordered.first());
        }

        /** Passes one more footprint, and returns whether a cut fits behind it. */
        boolean advanceToCut() {
            Footprint next = passed.isEmpty() ? ordered.first() : after(passed.get(passed.size() - 1));
            passed.add(next);
            reach = reach.max(farSide.apply(next));
            return nearSide.apply(after(next)).compareTo(reach) >= 0;
        }

        private Footprint after(Footprint footprint) {
            return ordered.tailSet(footprint, false).first();
        }
    }
}
