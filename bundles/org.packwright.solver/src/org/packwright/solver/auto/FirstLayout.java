package org.packwright.solver.auto;

import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.greedy.Greedy;
import org.packwright.solver.auto.greedy.PoseTables;
import org.packwright.solver.auto.greedy.Taste;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/** The greedy start. Not even a cancel stops it, so that there is a layout to return. */
final class FirstLayout {
    /** Widths as shares of the side of a square. One try at a small set is down to luck, and more cost little. */
    private static final double[] WIDTHS = {1, 0.85, 1.15, 0.72, 1.05, 0.92, 0.78, 0.65};

    private static final int COPIES_IN_ALL_TRIES = 2000;

    private FirstLayout() {}

    /** Null if no try is within the limits. */
    static @Nullable Packing of(Shapes shapes, BoxRules rules, PoseTables poses) {
        int tries = rules.isStrip() ? 1 : Math.min(WIDTHS.length, 1 + COPIES_IN_ALL_TRIES / shapes.copies());
        double least = 1.1 * shapes.area() / rules.maxHeight();
        for (int shape = 0; shape < shapes.size(); shape++) {
            least = Math.max(least, shapes.width(shape, false));
        }
        Standard standard = Standard.none(rules);
        Packing best = null;
        for (int index = 0; index < tries; index++) {
            double wanted = Math.ceil(Math.max(least, WIDTHS[index] * Math.sqrt(shapes.area())));
            int width = rules.isStrip() ? rules.maxWidth() : (int) Math.min(rules.maxWidth(), wanted);
            Packing packing = new Packing(shapes);
            new Greedy(poses.get(false), Taste.TALL_FIRST, packing, () -> false).fillStrip(width);
            if (standard.isBeatenBy(packing.width(), packing.height())) {
                standard = Standard.of(rules, packing.width(), packing.height());
                best = packing;
            }
        }
        return best;
    }
}
