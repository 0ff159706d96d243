package org.packwright.solver.auto.exact;

import java.util.Arrays;

/**
 * How early along the box its waste budget may be spent. Most of an exact search goes into beginnings that waste too
 * much too soon, while good packings tend to be tight at one end. Holding waste back finds them far sooner, but only
 * {@link #FREE} misses none.
 */
public enum Pace {
    STRICTEST(9),
    STRICTER(5),
    STRICT(3),
    STEADY(2),
    EASY(1.2),
    FREE(0);

    private static final int STAGES = 256;

    /** The share of the budget that must be left at each stage. */
    private final double[] reserves = new double[STAGES + 1];

    /** Spending grows with this power of the way gone, and reaches half the budget in the middle. */
    Pace(double power) {
        Arrays.setAll(
                reserves, stage -> power == 0 ? 0 : Math.max(0, 1 - StrictMath.pow(2.0 * stage / STAGES, power) / 2));
    }

    public Pace looser() {
        return values()[Math.min(ordinal() + 1, FREE.ordinal())];
    }

    /** The share of the budget that must be left at this share of the length. */
    double reserve(double progress) {
        return reserves[(int) (progress * STAGES)];
    }
}
