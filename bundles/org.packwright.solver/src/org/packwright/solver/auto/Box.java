package org.packwright.solver.auto;

/** An extent in grid cells. */
record Box(int width, int height) {
    /** The box whose side along y (if upright) or x (if not) is {@code side}. */
    static Box of(int side, int otherSide, boolean sideIsHeight) {
        return sideIsHeight ? new Box(otherSide, side) : new Box(side, otherSide);
    }

    long cells() {
        return (long) width * height;
    }
}
