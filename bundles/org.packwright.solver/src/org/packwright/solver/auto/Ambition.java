package org.packwright.solver.auto;

/**
 * How far below the best box to aim. A beam uses all the room that it is given, so on a fine grid aiming one cell lower
 * would gain one cell at a time. Success makes the next aim bolder, and failure more modest.
 */
final class Ambition {
    private static final double LEAST = 0.01;
    private static final double MOST = 0.3;

    /** The share of the waste to do without. */
    private double cut = MOST;

    void learn(boolean success) {
        cut = success ? Math.min(MOST, 2 * cut) : Math.max(LEAST, 0.95 * cut);
    }

    /** Shortens the box's height, or its width if the height is to be kept. */
    Box tighten(Box box, long pieceArea, boolean keepHeight) {
        int kept = keepHeight ? box.height() : box.width();
        int other = keepHeight ? box.width() : box.height();
        return Box.of(kept, other - cells(box.cells() - pieceArea, kept), keepHeight);
    }

    /** By how much to lower the ceiling of a space of this width and waste budget. */
    int cells(long wasteBudget, int width) {
        return (int) (cut * wasteBudget / width);
    }
}
