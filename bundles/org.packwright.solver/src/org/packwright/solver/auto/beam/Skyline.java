package org.packwright.solver.auto.beam;

import java.util.Arrays;

/**
 * The upper outline of what is placed in a box, as level segments from left to right. Neighbours differ in level.
 *
 * <pre>
 *   |      ____        |
 *   |_____|    |       |     Segments 0 and 2 are valleys: both their walls rise.
 *   |          |_______|     The sides of the box count as walls.
 *      0     1     2
 * </pre>
 */
public final class Skyline {
    /** The level of the sides of the box. */
    static final int SIDE_WALL = Integer.MAX_VALUE;

    /** Segment i runs from edge i to edge i + 1. */
    private int[] edges = new int[8];

    private int[] levels = new int[8];
    private int size;

    /** A flat floor. */
    public Skyline(int width, int level) {
        edges[1] = width;
        levels[0] = level;
        size = 1;
    }

    /** Lifts the span to a level that is at least as high as all of it. */
    public void cover(int left, int right, int level) {
        int segment = 0;
        for (int x = left; x < right; x = edges[segment + 1]) {
            segment = segmentAt(x);
            if (edges[segment] < x) {
                split(segment++, x);
            }
            if (edges[segment + 1] > right) {
                split(segment, right);
            }
            segment = lift(segment, level);
        }
    }

    public int width() {
        return edges[size];
    }

    /** The area under the outline. */
    public long area() {
        long area = 0;
        for (int segment = 0; segment < size; segment++) {
            area += (long) width(segment) * levels[segment];
        }
        return area;
    }

    /** The number of segments. */
    public int size() {
        return size;
    }

    void copyFrom(Skyline other) {
        if (edges.length < other.edges.length) {
            edges = new int[other.edges.length];
            levels = new int[other.edges.length];
        }
        size = other.size;
        System.arraycopy(other.edges, 0, edges, 0, size + 1);
        System.arraycopy(other.levels, 0, levels, 0, size);
    }

    int left(int segment) {
        return edges[segment];
    }

    int width(int segment) {
        return edges[segment + 1] - edges[segment];
    }

    int level(int segment) {
        return levels[segment];
    }

    int leftWall(int segment) {
        return segment == 0 ? SIDE_WALL : levels[segment - 1];
    }

    int rightWall(int segment) {
        return segment == size - 1 ? SIDE_WALL : levels[segment + 1];
    }

    /** Puts a rectangle at the left or right end of a segment, and returns its x. */
    int place(int segment, int width, int height, boolean atRight) {
        int x = atRight ? edges[segment + 1] - width : edges[segment];
        int covered = segment;
        if (width < width(segment)) {
            split(segment, atRight ? x : x + width);
            covered += atRight ? 1 : 0;
        }
        lift(covered, levels[covered] + height);
        return x;
    }

    /** Sets a segment's level and joins it to neighbours of that level. Returns its index after that. */
    int lift(int segment, int level) {
        levels[segment] = level;
        if (rightWall(segment) == level) {
            joinToLeft(segment + 1);
        }
        if (leftWall(segment) == level) {
            joinToLeft(segment);
            return segment - 1;
        }
        return segment;
    }

    /** The same for mirror images. */
    long hash() {
        long hash = 0;
        for (int segment = 0; segment < size; segment++) {
            long offCentre = Math.abs((long) edges[segment] + edges[segment + 1] - width());
            hash += Hashes.mix((offCentre * 0x9E3779B1L + width(segment)) * 0x7FEB352D85EBCA77L + levels[segment]);
        }
        return hash;
    }

    private int segmentAt(int x) {
        int found = Arrays.binarySearch(edges, 0, size, x);
        return found >= 0 ? found : -found - 2;
    }

    // Skylines are short, and plain loops move a few ints faster than System.arraycopy does.
    private void split(int segment, int x) {
        if (size + 2 > edges.length) {
            edges = Arrays.copyOf(edges, 2 * edges.length);
            levels = Arrays.copyOf(levels, edges.length);
        }
        for (int moved = size; moved > segment; moved--) {
            edges[moved + 1] = edges[moved];
            levels[moved] = levels[moved - 1];
        }
        edges[segment + 1] = x;
        size++;
    }

    private void joinToLeft(int segment) {
        size--;
        for (int moved = segment; moved <= size; moved++) {
            edges[moved] = edges[moved + 1];
            levels[moved] = levels[moved + 1];
        }
    }
}
