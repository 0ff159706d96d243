package org.packwright.ui.editor.table;

/**
 * A place in a grid.
 *
 * @param line counts the rows as they are shown, after sorting and filtering
 * @param column an index into the attributes, or {@link #NUMBERS}
 */
record Cell(int line, int column) {
    /** The column of row numbers, which selects whole rows. */
    static final int NUMBERS = -1;
}
