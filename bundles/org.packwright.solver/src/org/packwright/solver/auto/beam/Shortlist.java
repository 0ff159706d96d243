package org.packwright.solver.auto.beam;

import java.util.Arrays;

/**
 * Keeps the best-scored moves of one level. It collects twice as many as wanted and then drops the worse half, which
 * costs less than a heap.
 */
final class Shortlist {
    /** Score in the high half and move number in the low half, so that sorting longs sorts moves. */
    private long[] keys = new long[0];

    private int[] parents = new int[256];
    private int[] moves = new int[256];
    private int wanted;
    private int size;
    private int offered;
    private float threshold;

    void clear(int newWanted) {
        wanted = newWanted;
        if (keys.length < 2 * wanted) {
            keys = new long[2 * wanted];
        }
        size = 0;
        offered = 0;
        threshold = Float.POSITIVE_INFINITY;
    }

    /** A move must score below this to be kept. */
    float threshold() {
        return threshold;
    }

    void offer(float score, int parent, int pose, boolean atRight) {
        if (score >= threshold) {
            return;
        }
        if (offered == parents.length) {
            parents = Arrays.copyOf(parents, 2 * offered);
            moves = Arrays.copyOf(moves, 2 * offered);
        }
        parents[offered] = parent;
        moves[offered] = pose << 1 | (atRight ? 1 : 0);
        keys[size++] = (long) ordered(Float.floatToRawIntBits(score)) << Integer.SIZE | offered++;
        if (size == 2 * wanted) {
            dropWorst();
        }
    }

    /** Puts the moves in order, best first, and returns their number. */
    int sort() {
        if (size > wanted) {
            dropWorst();
        }
        Arrays.sort(keys, 0, size);
        return size;
    }

    int parent(int rank) {
        return parents[(int) keys[rank]];
    }

    int pose(int rank) {
        return moves[(int) keys[rank]] >> 1;
    }

    boolean atRight(int rank) {
        return (moves[(int) keys[rank]] & 1) != 0;
    }

    /** Quickselect. */
    private void dropWorst() {
        int last = wanted - 1;
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int pivot = partition(low, high);
            low = pivot <= last ? pivot + 1 : low;
            high = pivot >= last ? pivot - 1 : high;
        }
        size = wanted;
        threshold = Float.intBitsToFloat(ordered((int) (keys[last] >> Integer.SIZE)));
    }

    /** Swaps on every turn and advances by a comparison, as a branch here would be mispredicted half the time. */
    private int partition(int low, int high) {
        int middle = (low + high) >>> 1;
        long pivot = keys[middle];
        keys[middle] = keys[high];
        int smaller = low;
        for (int index = low; index < high; index++) {
            long key = keys[index];
            keys[index] = keys[smaller];
            keys[smaller] = key;
            smaller += (int) ((key >> 1) - (pivot >> 1) >>> 63);
        }
        keys[high] = keys[smaller];
        keys[smaller] = pivot;
        return smaller;
    }

    /** Maps float bits to ints in the same order, and back. */
    private static int ordered(int bits) {
        return bits ^ (bits >> 31 & Integer.MAX_VALUE);
    }
}
