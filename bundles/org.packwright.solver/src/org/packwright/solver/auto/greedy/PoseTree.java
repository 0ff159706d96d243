package org.packwright.solver.auto.greedy;

import java.util.function.IntToDoubleFunction;

/** The poses that are left, in a tournament tree that finds the most urgent one of any range in logarithmic time. */
final class PoseTree {
    static final int NONE = -1;

    private static final long EMPTY = -1;

    /** Urgency in the high half, pose in the low half. Node i is the greater of 2i and 2i + 1. */
    private final long[] nodes;

    private int leaves;
    private int first;

    PoseTree(int capacity) {
        nodes = new long[4 * Integer.highestOneBit(capacity)];
    }

    /** Starts again with those poses below {@code size} whose urgency is not negative. */
    void reset(int size, IntToDoubleFunction urgencyOf) {
        leaves = Math.max(1, 2 * Integer.highestOneBit(size));
        first = 0;
        for (int pose = 0; pose < leaves; pose++) {
            float urgency = pose < size ? (float) urgencyOf.applyAsDouble(pose) : -1;
            nodes[leaves + pose] = urgency < 0 ? EMPTY : (long) Float.floatToIntBits(urgency) << Integer.SIZE | pose;
        }
        for (int node = leaves - 1; node > 0; node--) {
            nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    boolean isEmpty() {
        return nodes[1] == EMPTY;
    }

    boolean contains(int pose) {
        return pose < leaves && nodes[leaves + pose] != EMPTY;
    }

    /** The tree must not be empty. */
    int first() {
        while (!contains(first)) {
            first++;
        }
        return first;
    }

    void remove(int pose) {
        if (!contains(pose)) {
            return;
        }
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
