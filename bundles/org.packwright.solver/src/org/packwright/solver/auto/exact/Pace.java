package org.packwright.solver.auto.exact;

import java.util.Arrays;

/**
 * How early along the box its waste budget may be spent. Most of an exact search goes into beginnings that waste too
 * much too soon, while good packings tend to be tight at one end. Holding waste back finds them far sooner, but only
 * {@link #FREE} misses none.
 */
public enum Pace {
    STRICTEST(3),
    STRICTER(2.2),
    STRICT(1.6),
    STEADY(1.2),
    EASY(0.9),
    FREE(0);

    private static final int STAGES = 256;

    /** The share of the budget that must be left at each stage. */
    private final double[] reserves = new double[STAGES + 1];

    Pace(double power) {
        Arrays.setAll(reserves, stage -> 1 - StrictMath.pow((double) stage / STAGES, power));
    }

    public Pace looser() {
        return values()[Math.min(ordinal() + 1, FREE.ordinal())];
    }

    /** The share of the budget that must be left at this share of the length. */
    double reserve(double progress) {
        return reserves[(int) (progress * STAGES)];
    }
}
