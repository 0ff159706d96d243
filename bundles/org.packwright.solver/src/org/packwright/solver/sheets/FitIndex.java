package org.packwright.solver.sheets;

import java.util.Arrays;

/**
 * Kinds in an order of preference, each in every way that it may lie. Finds the first that fits a space by descending a
 * binary tree of least widths and heights, which takes logarithmic time if the order is by one of the sides.
 */
final class FitIndex {
    static final int NONE = -1;

    /** How much a kind is preferred when it lies this way. */
    interface Preference {
        double of(int width, int height);
    }

    private final Job job;
    /** Twice the kind, plus 1 if it is turned. */
    private final int[] entries;

    private final int[] positions;
    private final int firstKind;
    private final int leaves;
    private final int[] leastWidth;
    private final int[] leastHeight;

    FitIndex(Job job, int material, Preference preference) {
        this.job = job;
        int[] kinds = job.kindsOf(material).toArray();
        this.firstKind = kinds[0];
        this.entries = sorted(kinds, preference);
        this.positions = new int[2 * kinds.length];
        this.leaves = Integer.highestOneBit(entries.length) * 2;
        this.leastWidth = new int[2 * leaves];
        this.leastHeight = new int[2 * leaves];
        Arrays.fill(leastWidth, Integer.MAX_VALUE);
        Arrays.fill(leastHeight, Integer.MAX_VALUE);
        for (int position = 0; position < entries.length; position++) {
            positions[entries[position] - 2 * firstKind] = position;
            set(position, true);
        }
    }

    int kindAt(int position) {
        return entries[position] / 2;
    }

    boolean isTurnedAt(int position) {
        return entries[position] % 2 == 1;
    }

    void setAvailable(int kind, boolean available) {
        set(positions[2 * (kind - firstKind)], available);
        if (job.kind(kind).turnable()) {
            set(positions[2 * (kind - firstKind) + 1], available);
        }
    }

    /** The first position from {@code start} on whose kind is available and fits, or {@link #NONE}. */
    int find(int start, int width, int height) {
        int node = start == 0 ? 1 : leaves + start;
        while (true) {
            if (leastWidth[node] <= width && leastHeight[node] <= height) {
                if (node >= leaves) {
                    return node - leaves;
                }
                node *= 2;
            } else {
                // Climbs while this is a right child, and steps to the right.
                node = (node + 1) >> Integer.numberOfTrailingZeros(node + 1);
                if (node == 1) {
                    return NONE;
                }
            }
        }
    }

    /** Sorts keys and entries together as longs; the bits of a positive float are ordered as its values are. */
    private int[] sorted(int[] kinds, Preference preference) {
        long[] keyed = new long[2 * kinds.length];
        int size = 0;
        for (int kind : kinds) {
            Kind shape = job.kind(kind);
            for (int turn = 0; turn < (shape.turnable() ? 2 : 1); turn++) {
                float key = (float) preference.of(shape.width(turn == 1), shape.height(turn == 1));
                keyed[size++] = (long) -Float.floatToIntBits(key) << Integer.SIZE | 2L * kind + turn;
            }
        }
        Arrays.sort(keyed, 0, size);
        return Arrays.stream(keyed, 0, size).mapToInt(entry -> (int) entry).toArray();
    }

    private void set(int position, boolean available) {
        Kind kind = job.kind(kindAt(position));
        int node = leaves + position;
        leastWidth[node] = available ? kind.width(isTurnedAt(position)) : Integer.MAX_VALUE;
        leastHeight[node] = available ? kind.height(isTurnedAt(position)) : Integer.MAX_VALUE;
        for (node /= 2; node > 0; node /= 2) {
            int width = Math.min(leastWidth[2 * node], leastWidth[2 * node + 1]);
            int height = Math.min(leastHeight[2 * node], leastHeight[2 * node + 1]);
            if (width == leastWidth[node] && height == leastHeight[node]) {
                return;
            }
            leastWidth[node] = width;
            leastHeight[node] = height;
        }
    }
}
