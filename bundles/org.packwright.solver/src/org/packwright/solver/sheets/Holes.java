package org.packwright.solver.sheets;

import java.util.Arrays;

/** The places where a bin can take another piece. They share the bin's slack, so filling one changes them all. */
final class Holes {
    private int[] widths = new int[16];
    private int[] heights = new int[16];
    private int[] places = new int[16];
    private int size;

    int size() {
        return size;
    }

    int width(int hole) {
        return widths[hole];
    }

    int height(int hole) {
        return heights[hole];
    }

    /** Where the hole is, in the bin's own terms. It holds for a copy of the bin too. */
    int place(int hole) {
        return places[hole];
    }

    void clear() {
        size = 0;
    }

    void add(int width, int height, int place) {
        if (size == places.length) {
            widths = Arrays.copyOf(widths, 2 * size);
            heights = Arrays.copyOf(heights, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        widths[size] = width;
        heights[size] = height;
        places[size++] = place;
    }
}
