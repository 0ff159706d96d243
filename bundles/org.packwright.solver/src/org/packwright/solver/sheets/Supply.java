package org.packwright.solver.sheets;

/**
 * A stock as the search sees it.
 *
 * @param stock its index in the goal
 * @param cost of one sheet; 0 if it is owned
 */
record Supply(int stock, int width, int height, int count, long cost) {
    static final int UNLIMITED = Integer.MAX_VALUE;

    long area() {
        return (long) width * height;
    }
}
