package org.packwright.solver.auto.beam;

/** A style's charges worked out for one space, in units of area. */
final class Ranking {
    private final int ceiling;
    private final long wasteBudget;
    private final boolean narrowestFirst;
    private final float stepCharge;
    private final float stepSlope;
    private final int lowStep;
    private final double totalReward;

    Ranking(Space space, Style style) {
        ceiling = space.ceiling();
        wasteBudget = space.wasteBudget();
        narrowestFirst = style.narrowestFirst();
        int copies = space.copies();
        // One more row keeps the charges above 0 when nothing may be wasted.
        double allowance = wasteBudget + space.floor().width();
        stepCharge = (float) (style.stepCharge() * allowance / copies);
        double slope = style.stepSlope() * Math.sqrt((double) space.pieceArea() / copies);
        lowStep = (int) Math.min(1 << 28, Math.ceil(stepCharge / slope));
        stepSlope = stepCharge / lowStep;
        totalReward = style.reward() * allowance;
    }

    int ceiling() {
        return ceiling;
    }

    long wasteBudget() {
        return wasteBudget;
    }

    boolean narrowestFirst() {
        return narrowestFirst;
    }

    double totalReward() {
        return totalReward;
    }

    float fullStep() {
        return stepCharge;
    }

    /** Steps below this height cost less than a full one. */
    int lowStep() {
        return lowStep;
    }

    /** The charge for the step between a level and its neighbour. A side of the box is level with the ceiling. */
    float step(int level, int neighbour) {
        int height = Math.abs(level - Math.min(neighbour, ceiling));
        return Math.min(height, lowStep) * stepSlope;
    }
}
