package org.packwright.io;

import java.util.Locale;

/** What a column of a table holds. */
public enum Column {
    IGNORE,
    NAME,
    /** The side along x, which cut lists call the length. */
    WIDTH,
    /** The side along y, which cut lists call the width. */
    HEIGHT,
    /** Both sides in one cell, such as {@code 600x400}. */
    SIZE,
    /** Copies of a piece, or sheets in stock. */
    QUANTITY,
    /** Yes if the piece may be turned. */
    ROTATE,
    /** Yes if the piece must not be turned. */
    LOCKED,
    /** Any direction of grain locks the piece. */
    GRAIN,
    MATERIAL,
    /** Becomes part of the material. */
    THICKNESS,
    /** The kind of part; edge banding and hardware are left out. */
    TYPE,
    /** No leaves the row out. */
    ENABLED,
    /** The unit of the row's lengths. */
    UNIT,
    /** Of one stock sheet. */
    PRICE,
    /** Yes if a stock sheet is already owned. */
    OFFCUT,
    /** The border to take off a stock sheet. */
    TRIM;

    /** The word for this column on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
