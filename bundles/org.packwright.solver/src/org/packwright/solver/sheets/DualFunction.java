package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.List;

/**
 * A dual feasible function: it rescales lengths so that any which fit side by side still add up to at most 1. Pieces
 * that fit one sheet therefore have a rescaled area of at most 1 (Fekete and Schepers).
 */
interface DualFunction {
    int MOST_STEPS = 8;

    /** For a length from 1 to the capacity. */
    double share(int length);

    /** The length itself, then some roundings, and two functions for each threshold of at most half the capacity. */
    static List<DualFunction> family(int capacity, int[] thresholds) {
        List<DualFunction> family = new ArrayList<>();
        family.add(length -> length / (double) capacity);
        for (int steps = 1; steps <= MOST_STEPS; steps++) {
            family.add(rounding(capacity, steps));
        }
        for (int threshold : thresholds) {
            family.add(dropping(capacity, threshold));
            family.add(counting(capacity, threshold));
        }
        return family;
    }

    /** Rounds down to whole parts of the capacity, and makes each part count for more. */
    private static DualFunction rounding(int capacity, int steps) {
        return length -> {
            long scaled = (steps + 1L) * length;
            long parts = scaled / capacity;
            return scaled % capacity == 0 ? length / (double) capacity : parts / (double) steps;
        };
    }

    /** Drops lengths under the threshold, and gives the whole capacity to those that leave less than that. */
    private static DualFunction dropping(int capacity, int threshold) {
        return length -> {
            if (length > capacity - threshold) {
                return 1;
            }
            return length < threshold ? 0 : length / (double) capacity;
        };
    }

    /** Counts how many pieces of the threshold's length a length displaces (Carlier, Clautiaux and Moukrim). */
    private static DualFunction counting(int capacity, int threshold) {
        int slots = capacity / threshold;
        return length -> {
            if (2L * length == capacity) {
                return 0.5;
            }
            int taken = 2L * length > capacity ? slots - (capacity - length) / threshold : length / threshold;
            return taken / (double) slots;
        };
    }
}
