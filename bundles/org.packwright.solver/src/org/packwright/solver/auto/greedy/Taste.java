package org.packwright.solver.auto.greedy;

import java.util.SplittableRandom;
import org.packwright.solver.engine.Shapes;

/**
 * Which pieces a greedy packer places first. A piece's urgency is its height plus its width times a weight.
 *
 * @param lying whether a piece that may turn is stood on end only to fill a gap
 * @param patience a piece that fills a gap is preferred only if it has this share of the greatest urgency
 * @param tolerance how wide a slit or how low a step is given up, since a fine grid has no exact fits
 */
public record Taste(double widthWeight, boolean lying, double patience, double tolerance) {
    /** The last pieces are then flat, and the top comes out nearly level. */
    public static final Taste TALL_FIRST = new Taste(0, false, 0, 0.7);

    public static Taste random(SplittableRandom random) {
        double slant = random.nextDouble(0.95);
        return new Taste(
                random.nextInt(3) == 0 ? 0 : slant * slant / (1 - slant),
                random.nextInt(4) == 0,
                random.nextBoolean() ? 0 : random.nextDouble(),
                Math.max(0, random.nextDouble(-0.8, 1.6)));
    }

    /** The tolerance counts in mean sides over the root of the copies: the more there are, the closer some will fit. */
    int toleranceInCells(Shapes shapes) {
        return (int) (tolerance * Math.sqrt(shapes.area()) / shapes.copies());
    }

    double urgency(int width, int height, boolean turnable) {
        return lying && turnable && height > width ? width / 2.0 : height + widthWeight * width;
    }
}
