package org.packwright.solver.auto.greedy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The poses that are left, in a tournament tree that finds the most urgent one of any range in logarithmic time. */
final class PoseTree {
    static final int NONE = -1;

    private static final long EMPTY = -1;

    private final int leaves;

    /** Urgency in the high half, pose in the low half. Node i is the greater of 2i and 2i + 1. */
    private final long[] nodes;

    /** Urgencies must not be negative. */
    PoseTree(int size, IntToDoubleFunction urgency) {
        leaves = Integer.highestOneBit(size) * 2;
        nodes = new long[2 * leaves];
        Arrays.fill(nodes, EMPTY);
        for (int pose = 0; pose < size; pose++) {
            nodes[leaves + pose] =
                    (long) Float.floatToIntBits((float) urgency.applyAsDouble(pose)) << Integer.SIZE | pose;
        }
        for (int node = leaves - 1; node > 0; node--) {
            nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    boolean contains(int pose) {
        return nodes[leaves + pose] != EMPTY;
    }

    void remove(int pose) {
        long removed = nodes[leaves + pose];
        nodes[leaves + pose] = EMPTY;
        for (int node = (leaves + pose) / 2; node > 0 && nodes[node] == removed; node /= 2) {
            nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    /** The most urgent pose from {@code from} up to, but not including, {@code to}; or {@link #NONE}. */
    int mostUrgent(int from, int to) {
        long best = EMPTY;
        for (int low = leaves + from, high = leaves + to; low < high; low = (low + 1) / 2, high /= 2) {
            best = low % 2 == 1 ? Math.max(best, nodes[low]) : best;
            best = high % 2 == 1 ? Math.max(best, nodes[high - 1]) : best;
        }
        return (int) best;
    }

    /** The last pose before {@code to}, or {@link #NONE}. */
    int lastBefore(int to) {
        int node = leaves + to;
        while (node > 1 && (node % 2 == 0 || nodes[node - 1] == EMPTY)) {
            node /= 2;
        }
        if (node == 1) {
            return NONE;
        }
        node--;
        while (node < leaves) {
            node = nodes[2 * node + 1] != EMPTY ? 2 * node + 1 : 2 * node;
        }
        return node - leaves;
    }
}
