package org.packwright.solver.auto.beam;

import java.util.Arrays;
import org.packwright.solver.engine.Packing;

/** The placements of all nodes, each linked to the one before, so that a node need not carry its own history. */
final class Trail {
    static final int START = -1;

    private static final int FIELDS = 4;

    private int[] steps = new int[1024];
    private int end;

    void clear() {
        end = 0;
    }

    /** Returns the new step. */
    int add(int previous, int pose, int x, int y) {
        if (end == steps.length) {
            steps = Arrays.copyOf(steps, 2 * end);
        }
        steps[end] = previous;
        steps[end + 1] = pose;
        steps[end + 2] = x;
        steps[end + 3] = y;
        end += FIELDS;
        return end - FIELDS;
    }

    void dropLast() {
        end -= FIELDS;
    }

    /** Adds the placements that lead to this step to a packing. */
    void replay(int last, Poses poses, boolean transposed, Packing packing) {
        for (int step = last; step != START; step = steps[step]) {
            int pose = steps[step + 1];
            int x = steps[step + 2];
            int y = steps[step + 3];
            packing.add(poses.shape(pose), transposed ? y : x, transposed ? x : y, poses.turned(pose));
        }
    }
}
