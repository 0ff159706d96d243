package org.packwright.solver.auto.beam;

import java.util.SplittableRandom;

/**
 * How a beam ranks partial packings: by waste, plus a charge for each step in the skyline, less a reward for each piece
 * placed. No one style suits all sets, so styles are drawn at random and the successful ones are varied.
 *
 * @param narrowestFirst whether to fill the narrowest valley next, rather than the lowest
 * @param stepCharge for one step, in shares of the waste budget per piece
 * @param stepSlope a step too low to matter is charged its height times this many mean piece widths
 * @param reward for a piece of mean size, in shares of the waste budget per piece
 * @param areaPower how fast the reward grows with a piece's area, so that small pieces are kept for the end
 * @param slimPower how fast it grows with the ratio of a piece's sides
 * @param tallPower how fast it grows with height over width, for a piece that cannot turn
 * @param endGame the number of last pieces for which the beam is at its broadest
 */
public record Style(
        boolean narrowestFirst,
        double stepCharge,
        double stepSlope,
        double reward,
        double areaPower,
        double slimPower,
        double tallPower,
        double endGame) {

    public static Style random(SplittableRandom random) {
        return new Style(
                random.nextInt(4) > 0,
                logUniform(random, 0.5, 15),
                logUniform(random, 0.3, 5),
                logUniform(random, 0.3, 10),
                random.nextDouble(0.2, 1.4),
                random.nextDouble(-0.15, 0.4),
                random.nextDouble(-0.3, 0.3),
                logUniform(random, 8, 100));
    }

    /** A style near this one. */
    public Style varied(SplittableRandom random) {
        return new Style(
                narrowestFirst ^ random.nextInt(10) == 0,
                stepCharge * logUniform(random, 0.6, 1 / 0.6),
                stepSlope * logUniform(random, 0.6, 1 / 0.6),
                reward * logUniform(random, 0.6, 1 / 0.6),
                Math.min(2, Math.abs(areaPower + random.nextDouble(-0.15, 0.15))),
                slimPower + random.nextDouble(-0.08, 0.08),
                tallPower + random.nextDouble(-0.08, 0.08),
                Math.max(6, endGame * logUniform(random, 0.7, 1 / 0.7)));
    }

    /** A value whose logarithm is uniform. StrictMath keeps seeded runs alike on every machine. */
    public static double logUniform(SplittableRandom random, double least, double most) {
        return least * StrictMath.exp(random.nextDouble() * StrictMath.log(most / least));
    }

    /** How much placing this shape is worth, in no fixed unit. */
    double worth(int width, int height, boolean turnable) {
        double logWidth = StrictMath.log(width);
        double logHeight = StrictMath.log(height);
        double tallness = logHeight - logWidth;
        return StrictMath.exp(areaPower * (logWidth + logHeight)
                + slimPower * Math.abs(tallness)
                + (turnable ? 0 : tallPower * tallness));
    }
}
