package org.packwright.model.cutting;

/** The way that a cut runs. */
public enum Direction {
    /** Along x, so that its position is a y. */
    HORIZONTAL,
    /** Along y, so that its position is an x. */
    VERTICAL;

    public Direction crossing() {
        return this == HORIZONTAL ? VERTICAL : HORIZONTAL;
    }
}
