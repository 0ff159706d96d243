package org.packwright.solver.auto.greedy;

import java.util.SplittableRandom;

/**
 * Which pieces a greedy packer places first. A piece's urgency is its height plus its width times a weight.
 *
 * @param lying whether a piece that may turn is stood on end only to fill a gap
 * @param patience a piece that fills a gap is preferred only if it has this share of the greatest urgency
 */
public record Taste(double widthWeight, boolean lying, double patience) {
    /** The last pieces are then flat, and the top comes out nearly level. */
    public static final Taste TALL_FIRST = new Taste(0, false, 0);

    public static Taste random(SplittableRandom random) {
        double slant = random.nextDouble(0.95);
        return new Taste(
                random.nextInt(3) == 0 ? 0 : slant * slant / (1 - slant),
                random.nextInt(4) == 0,
                random.nextBoolean() ? 0 : random.nextDouble());
    }

    double urgency(int width, int height, boolean turnable) {
        return lying && turnable && height > width ? width / 2.0 : height + widthWeight * width;
    }
}
