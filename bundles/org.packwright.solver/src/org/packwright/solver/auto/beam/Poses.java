package org.packwright.solver.auto.beam;

import java.util.Arrays;
import org.packwright.solver.engine.Shapes;

/** Every way to lay a shape into a space: a pose is a shape, turned or not. They are numbered by falling reward. */
final class Poses {
    private final Space space;
    private final int[] kinds;
    private final boolean[] turned;
    private final float[] rewards;
    private final int[] twins;
    private final int[] counters;
    private final int[] initialCounts;
    private final SideIndex widths;
    private final SideIndex heights;

    /** The rewards of all copies add up to {@code totalReward}. */
    Poses(Space space, Style style, double totalReward) {
        this.space = space;
        double[] worths = worths(space, style, totalReward);
        int size = 0;
        for (int shape : space.shapeIds()) {
            size += space.shapes().turnable(shape) ? 2 : 1;
        }
        kinds = new int[size];
        turned = new boolean[size];
        rewards = new float[size];
        twins = new int[size];
        counters = new int[size];
        int[] counts = new int[worths.length];
        int countersUsed = 0;
        int pose = 0;
        for (int kind : byFallingWorth(worths)) {
            int turns = space.shapes().turnable(space.shapeIds()[kind]) ? 2 : 1;
            counts[countersUsed] = space.counts()[kind];
            int counter = space.counts()[kind] > 1 ? countersUsed++ : -1;
            for (int turn = 0; turn < turns; turn++) {
                kinds[pose + turn] = kind;
                turned[pose + turn] = turn == 1;
                rewards[pose + turn] = (float) worths[kind];
                twins[pose + turn] = pose + turns - 1 - turn;
                counters[pose + turn] = counter;
            }
            pose += turns;
        }
        initialCounts = Arrays.copyOf(counts, countersUsed);
        widths = index(space.transposed());
        heights = index(!space.transposed());
    }

    int size() {
        return kinds.length;
    }

    /** The length of a bit set of poses. */
    int words() {
        return (kinds.length + Long.SIZE - 1) / Long.SIZE;
    }

    SideIndex widths() {
        return widths;
    }

    SideIndex heights() {
        return heights;
    }

    int shape(int pose) {
        return space.shapeIds()[kinds[pose]];
    }

    boolean turned(int pose) {
        return turned[pose];
    }

    float reward(int pose) {
        return rewards[pose];
    }

    /** The same shape turned the other way, or the pose itself. */
    int twin(int pose) {
        return twins[pose];
    }

    /** Where a node counts the copies left of this pose's shape; -1 for a single copy, which needs only its bit. */
    int counter(int pose) {
        return counters[pose];
    }

    int[] initialCounts() {
        return initialCounts;
    }

    private SideIndex index(boolean swapped) {
        int[] lengths = new int[size()];
        Arrays.setAll(lengths, pose -> space.shapes().width(shape(pose), turned[pose] != swapped));
        return new SideIndex(lengths, words());
    }

    private static double[] worths(Space space, Style style, double totalReward) {
        Shapes shapes = space.shapes();
        double[] worths = new double[space.counts().length];
        double total = 0;
        for (int kind = 0; kind < worths.length; kind++) {
            int shape = space.shapeIds()[kind];
            worths[kind] = style.worth(
                    shapes.width(shape, space.transposed()),
                    shapes.height(shape, space.transposed()),
                    shapes.turnable(shape));
            total += worths[kind] * space.counts()[kind];
        }
        for (int kind = 0; kind < worths.length; kind++) {
            worths[kind] *= totalReward / total;
        }
        return worths;
    }

    private static int[] byFallingWorth(double[] worths) {
        long[] keys = new long[worths.length];
        Arrays.setAll(keys, kind -> (long) -Float.floatToIntBits((float) worths[kind]) << Integer.SIZE | kind);
        Arrays.sort(keys);
        int[] order = new int[worths.length];
        Arrays.setAll(order, rank -> (int) keys[rank]);
        return order;
    }
}
