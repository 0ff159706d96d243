package org.packwright.solver.auto.greedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.engine.Shapes;

/** The shapes in each way round that they may lie, sorted by width and then height. It serves any number of runs. */
public final class PoseTable {
    private final Shapes shapes;
    private final boolean transposed;

    /** Width in the high half, height in the low half. */
    private final long[] sizes;

    /** Twice the shape, plus 1 if it is turned. */
    private final int[] ids;

    private final int[] poseOfId;
    private volatile int @Nullable [] tallestFirst;

    /** If transposed, x and y are swapped throughout. */
    PoseTable(Shapes shapes, boolean transposed) {
        this.shapes = shapes;
        this.transposed = transposed;
        int[] unsorted = new int[2 * shapes.size()];
        long[] keys = new long[unsorted.length];
        int size = 0;
        for (int id = 0; id < unsorted.length; id++) {
            if (id % 2 == 0 || shapes.turnable(id / 2)) {
                unsorted[size] = id;
                keys[size++] = sizeOf(id);
            }
        }
        sizes = Arrays.copyOf(keys, size);
        Arrays.sort(sizes);
        ids = new int[size];
        poseOfId = new int[unsorted.length];
        Arrays.fill(ids, -1);
        for (int index = 0; index < size; index++) {
            int pose = firstFrom(keys[index]);
            while (ids[pose] >= 0) {
                pose++;
            }
            ids[pose] = unsorted[index];
            poseOfId[unsorted[index]] = pose;
        }
    }

    Shapes shapes() {
        return shapes;
    }

    boolean transposed() {
        return transposed;
    }

    int size() {
        return ids.length;
    }

    int shape(int pose) {
        return ids[pose] / 2;
    }

    boolean turned(int pose) {
        return ids[pose] % 2 == 1;
    }

    /** The same shape turned the other way, or the pose itself. */
    int twin(int pose) {
        return shapes.turnable(shape(pose)) ? poseOfId[ids[pose] ^ 1] : pose;
    }

    int width(int pose) {
        return (int) (sizes[pose] >> Integer.SIZE);
    }

    int height(int pose) {
        return (int) sizes[pose];
    }

    /** Sorted when first needed, since only holes have a ceiling. */
    int[] tallestFirst() {
        int[] order = tallestFirst;
        if (order == null) {
            order = IntStream.range(0, size())
                    .boxed()
                    .sorted(Comparator.comparingInt(pose -> -height(pose)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            tallestFirst = order;
        }
        return order;
    }

    /** The first pose that is wider, or as wide and at least as tall; {@link #size()} if there is none. */
    int firstFrom(int width, int height) {
        return firstFrom((long) width << Integer.SIZE | height);
    }

    private int firstFrom(long size) {
        int low = 0;
        int high = sizes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sizes[middle] < size) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long sizeOf(int id) {
        boolean swapped = (id % 2 == 1) != transposed;
        return (long) shapes.width(id / 2, swapped) << Integer.SIZE | shapes.height(id / 2, swapped);
    }
}
