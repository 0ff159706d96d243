package org.packwright.sprites.pack;

/** How sprites lie on a page. */
public enum Arrangement {
    /** As tightly as the solver finds. */
    PACKED,
    /** In one row, by name. */
    HORIZONTAL,
    /** In one column, by name. */
    VERTICAL
}
