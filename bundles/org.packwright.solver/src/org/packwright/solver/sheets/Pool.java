package org.packwright.solver.sheets;

import java.util.Arrays;
import java.util.List;

/** Copies that are on no sheet, by their kinds. */
final class Pool {
    private int[] kinds = new int[16];
    private int size;

    int size() {
        return size;
    }

    int kind(int index) {
        return kinds[index];
    }

    void add(int kind) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * size);
        }
        kinds[size++] = kind;
    }

    void clear() {
        size = 0;
    }

    void copy(Pool other) {
        size = 0;
        for (int index = 0; index < other.size; index++) {
            add(other.kinds[index]);
        }
    }

    double sum(double[] valueOfKind) {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            sum += valueOfKind[kinds[index]];
        }
        return sum;
    }

    List<Integer> toList() {
        return Arrays.stream(kinds, 0, size).boxed().toList();
    }
}
