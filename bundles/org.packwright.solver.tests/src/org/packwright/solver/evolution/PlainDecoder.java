package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.solver.engine.BoxRules;

/** Sequential placement as it is defined, in O(n³): every corner against every copy placed. */
final class PlainDecoder {
    record Placed(int x, int y, int right, int top, boolean turned) {}

    private final Genome genome;
    private final BoxRules rules;
    private final Comparator<Placed> ties;

    PlainDecoder(Genome genome, BoxRules rules) {
        this.genome = genome;
        this.rules = rules;
        ties = Comparator.<Placed>comparingInt(copy -> rules.isStrip() ? 0 : copy.x() + copy.y())
                .thenComparingInt(Placed::y)
                .thenComparingInt(Placed::x)
                .thenComparing(Placed::turned);
    }

    /** Empty if the order is infeasible. */
    List<Placed> decode(int[] genes) {
        List<Placed> placed = new ArrayList<>();
        int width = 0;
        int height = 0;
        for (int gene : genes) {
            Placed best = null;
            double bestArea = Double.POSITIVE_INFINITY;
            for (Placed copy : candidates(genome.shapeOf(gene), placed)) {
                if (rules.allows(copy.right(), copy.top()) && isFree(copy, placed)) {
                    double area = rules.area(Math.max(width, copy.right()), Math.max(height, copy.top()));
                    if (best == null || area < bestArea || area == bestArea && ties.compare(copy, best) < 0) {
                        best = copy;
                        bestArea = area;
                    }
                }
            }
            if (best == null) {
                return List.of();
            }
            placed.add(best);
            width = Math.max(width, best.right());
            height = Math.max(height, best.top());
        }
        return placed;
    }

    private List<Placed> candidates(int shape, List<Placed> placed) {
        List<Placed> candidates = new ArrayList<>();
        if (placed.isEmpty()) {
            addAt(candidates, shape, 0, 0);
        }
        for (Placed earlier : placed) {
            addAt(candidates, shape, earlier.x(), earlier.y());
            addAt(candidates, shape, earlier.right(), earlier.y());
            addAt(candidates, shape, earlier.x(), earlier.top());
            addAt(candidates, shape, earlier.right(), earlier.top());
        }
        return candidates;
    }

    private void addAt(List<Placed> candidates, int shape, int x, int y) {
        int width = genome.shapes().width(shape, false);
        int height = genome.shapes().height(shape, false);
        candidates.add(new Placed(x, y, x + width, y + height, false));
        if (genome.shapes().turnable(shape)) {
            candidates.add(new Placed(x, y, x + height, y + width, true));
        }
    }

    private static boolean isFree(Placed copy, List<Placed> placed) {
        for (Placed other : placed) {
            if (copy.x() < other.right()
                    && other.x() < copy.right()
                    && copy.y() < other.top()
                    && other.y() < copy.top()) {
                return false;
            }
        }
        return true;
    }
}
