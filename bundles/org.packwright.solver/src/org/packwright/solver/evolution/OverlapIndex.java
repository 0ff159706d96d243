package org.packwright.solver.evolution;

import java.util.Arrays;
import org.packwright.solver.engine.Shapes;

/**
 * The placed copies, with a bit set for each column and each row of a coarse grid. Only a copy that shares both a
 * column and a row with a rectangle can overlap it. The grid wraps round, so it serves a box of any size.
 */
final class OverlapIndex {
    static final int NONE = -1;

    private static final int BANDS = 64;

    private final int[] lefts;
    private final int[] bottoms;
    private final int[] rights;
    private final int[] tops;
    private final long[] columns;
    private final long[] rows;
    private final int bandShift;
    private int size;

    OverlapIndex(Shapes shapes) {
        int copies = shapes.copies();
        lefts = new int[copies];
        bottoms = new int[copies];
        rights = new int[copies];
        tops = new int[copies];
        columns = new long[wordsFor(copies) * BANDS];
        rows = new long[columns.length];
        // A band is the power of two nearest the side of a typical copy, which then lies in at most three.
        bandShift = Math.max(0, Math.getExponent(Math.sqrt(2.0 * shapes.area() / copies)));
    }

    void clear() {
        size = 0;
        Arrays.fill(columns, 0);
        Arrays.fill(rows, 0);
    }

    int left(int copy) {
        return lefts[copy];
    }

    int bottom(int copy) {
        return bottoms[copy];
    }

    void add(int left, int bottom, int right, int top) {
        lefts[size] = left;
        bottoms[size] = bottom;
        rights[size] = right;
        tops[size] = top;
        mark(columns, left, right);
        mark(rows, bottom, top);
        size++;
    }

    /** A copy that overlaps the rectangle, or {@link #NONE}. */
    int overlapping(int left, int bottom, int right, int top) {
        for (int word = wordsFor(size) - 1; word >= 0; word--) {
            long near = union(columns, word, left, right) & union(rows, word, bottom, top);
            for (; near != 0; near &= near - 1) {
                int copy = word * Long.SIZE + Long.numberOfTrailingZeros(near);
                // They overlap if all four differences are negative; one branch is much quicker than four.
                int alongX = (lefts[copy] - right) & (left - rights[copy]);
                int alongY = (bottoms[copy] - top) & (bottom - tops[copy]);
                if ((alongX & alongY) < 0) {
                    return copy;
                }
            }
        }
        return NONE;
    }

    private void mark(long[] bands, int from, int to) {
        for (int band = from >> bandShift, last = lastBand(from, to); band <= last; band++) {
            bands[size / Long.SIZE * BANDS + (band & BANDS - 1)] |= 1L << size;
        }
    }

    private long union(long[] bands, int word, int from, int to) {
        int first = from >> bandShift;
        int last = lastBand(from, to);
        int start = word * BANDS;
        // Reading both ends and the middle covers most rectangles without a loop of unpredictable length.
        long copies = bands[start + (first & BANDS - 1)]
                | bands[start + ((first + last >>> 1) & BANDS - 1)]
                | bands[start + (last & BANDS - 1)];
        if (last - first > 2) {
            for (int band = first + 1; band < last; band++) {
                copies |= bands[start + (band & BANDS - 1)];
            }
        }
        return copies;
    }

    private int lastBand(int from, int to) {
        return Math.min(to - 1 >> bandShift, (from >> bandShift) + BANDS - 1);
    }

    private static int wordsFor(int copies) {
        return (copies + Long.SIZE - 1) / Long.SIZE;
    }
}
