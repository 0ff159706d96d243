package org.packwright.solver.auto.exact;

import java.util.Arrays;
import java.util.function.Predicate;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * Decides whether pieces fit a box, one axis at a time (after Clautiaux, Carlier and Moukrim 2007). First each piece
 * gets its place along the box, such that those side by side are never too thick together; then {@link Stacking} looks
 * for offsets across it. Pushed towards one end, every piece starts at 0 or where another ends, so the search sweeps
 * from one such point to the next and tries every set of pieces that could start there.
 */
public final class ExactSearch {
    /** Sets of pieces are the bits of an int. */
    public static final int MOST_COPIES = 31;

    /** Pose 2s is shape s as listed, and pose 2s + 1 is that shape turned. */
    private static final long UNTURNED_POSES = 0x5555555555555555L;

    private final Shapes shapes;
    private final Frame frame;
    private final Pace pace;
    private final StepBudget budget;
    private final int length;
    private final double progressPerCell;
    private final int[] copiesLeft;
    private final int[] leastLengths;
    private final int[] poseLengths;
    private final int[] poseThicknesses;

    // By the order of placing.
    private final int[] poses = new int[MOST_COPIES];
    private final int[] starts = new int[MOST_COPIES];
    private final int[] ends = new int[MOST_COPIES];
    private final int[] thicknesses = new int[MOST_COPIES];

    private final Stacking stacking;
    private Predicate<Packing> isWanted = packing -> true;
    private long wasteBudget;
    private int placed;

    public ExactSearch(Shapes shapes, Frame frame, Pace pace, StepBudget budget) {
        this.shapes = shapes;
        this.frame = frame;
        this.pace = pace;
        this.budget = budget;
        length = frame.length();
        progressPerCell = 1.0 / length;
        copiesLeft = new int[shapes.size()];
        poseLengths = new int[2 * shapes.size()];
        poseThicknesses = new int[2 * shapes.size()];
        leastLengths = new int[shapes.size()];
        Arrays.setAll(poseLengths, pose -> shapes.height(pose / 2, pose % 2 == 1 != frame.acrossIsY()));
        Arrays.setAll(poseThicknesses, pose -> shapes.width(pose / 2, pose % 2 == 1 != frame.acrossIsY()));
        Arrays.setAll(leastLengths, shape -> Math.min(usableLength(2 * shape), usableLength(2 * shape + 1)));
        stacking = new Stacking(starts, ends, thicknesses, budget);
    }

    /**
     * Shows packings of all copies of the first {@code shapeCount} shapes to the caller, until it wants one. If there
     * is any, the free pace and enough steps show at least one. To be called once.
     *
     * @return whether one was wanted
     */
    public boolean pack(int shapeCount, Predicate<Packing> wanted) {
        isWanted = wanted;
        wasteBudget = frame.area();
        long open = 0;
        for (int shape = 0; shape < shapeCount; shape++) {
            copiesLeft[shape] = shapes.count(shape);
            wasteBudget -= shapes.area(shape) * shapes.count(shape);
            open |= (shapes.turnable(shape) ? 3L : 1L) << 2 * shape;
        }
        return canFinish(open, 0, 0, wasteBudget) && startMore(0, frame.capacity(), 0, open, open, wasteBudget);
    }

    /**
     * Starts another piece at this point, or moves on to the next.
     *
     * @param free the thickness that the pieces under way leave
     * @param underWay the placed pieces that end after this point
     * @param open the poses with copies left
     * @param untried those of them that may still start here; taking them in order visits each set once
     */
    private boolean startMore(int point, int free, int underWay, long open, long untried, long wasteLeft) {
        if (open == 0) {
            return stack();
        }
        if (!budget.spend(1)) {
            return false;
        }
        for (long rest = fitting(untried, free, length - point); rest != 0; rest &= rest - 1) {
            int pose = Long.numberOfTrailingZeros(rest);
            int piece = placed++;
            poses[piece] = pose;
            starts[piece] = point;
            ends[piece] = point + poseLengths[pose];
            thicknesses[piece] = poseThicknesses[pose];
            long stillOpen = --copiesLeft[pose / 2] == 0 ? open & ~(3L << (pose & ~1)) : open;
            int stillFree = free - thicknesses[piece];
            if (startMore(point, stillFree, underWay | 1 << piece, stillOpen, rest & stillOpen, wasteLeft)) {
                return true;
            }
            copiesLeft[pose / 2]++;
            placed--;
        }
        return underWay != 0 && moveOn(point, free, underWay, open, wasteLeft);
    }

    /** Works with sign bits, since a branch on each pose could not be predicted. */
    private long fitting(long candidates, int free, int lengthLeft) {
        long fitting = candidates;
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int pose = Long.numberOfTrailingZeros(rest);
            fitting ^= (long) ((free - poseThicknesses[pose] | lengthLeft - poseLengths[pose]) >>> 31) << pose;
        }
        return fitting;
    }

    private boolean moveOn(int point, int free, int underWay, long open, long wasteLeft) {
        int next = length;
        for (int bits = underWay; bits != 0; bits &= bits - 1) {
            next = Math.min(next, ends[Integer.numberOfTrailingZeros(bits)]);
        }
        long stillToWaste = wasteLeft - (long) free * (next - point);
        if (stillToWaste < wasteBudget * pace.reserve(next * progressPerCell)
                || overspendsFirstHalf(point, next, free, wasteLeft)
                || !canFinish(open, underWay, next, stillToWaste)) {
            return false;
        }
        int freed = 0;
        int goingOn = underWay;
        for (int bits = underWay; bits != 0; bits &= bits - 1) {
            int piece = Integer.numberOfTrailingZeros(bits);
            if (ends[piece] == next) {
                freed += thicknesses[piece];
                goingOn ^= 1 << piece;
            }
        }
        return startMore(next, free + freed, goingOn, open, open, stillToWaste);
    }

    /** A packing or its mirror image has at most half the waste in the first half, and pushing it there adds none. */
    private boolean overspendsFirstHalf(int point, int next, int free, long wasteLeft) {
        int middle = length / 2;
        return point < middle && 2 * (wasteLeft - (long) free * (Math.min(next, middle) - point)) < wasteBudget;
    }

    /** Whether each piece left still fits the length, and the stubs too short for any of them are within the budget. */
    private boolean canFinish(long open, int underWay, int point, long wasteLeft) {
        int shortest = length;
        int longest = 0;
        for (long rest = open & UNTURNED_POSES; rest != 0; rest &= rest - 1) {
            int least = leastLengths[Long.numberOfTrailingZeros(rest) / 2];
            shortest = Math.min(shortest, least);
            longest = Math.max(longest, least);
        }
        long stubs = 0;
        for (int bits = underWay; bits != 0; bits &= bits - 1) {
            int piece = Integer.numberOfTrailingZeros(bits);
            int stub = length - ends[piece];
            stubs += stub < shortest ? (long) stub * thicknesses[piece] : 0;
        }
        return longest <= length - point && stubs <= wasteLeft;
    }

    private boolean stack() {
        int used = Arrays.stream(ends, 0, placed).max().orElse(0);
        if (!stacking.solve(
                placed, Math.min(frame.capacity(), frame.capacityAtLength().applyAsInt(used)))) {
            return false;
        }
        Packing packing = new Packing(shapes);
        for (int piece = 0; piece < placed; piece++) {
            int x = frame.acrossIsY() ? starts[piece] : stacking.offset(piece);
            int y = frame.acrossIsY() ? stacking.offset(piece) : starts[piece];
            packing.add(poses[piece] / 2, x, y, poses[piece] % 2 == 1);
        }
        return isWanted.test(packing);
    }

    private int usableLength(int pose) {
        boolean usable = (pose % 2 == 0 || shapes.turnable(pose / 2)) && poseThicknesses[pose] <= frame.capacity();
        return usable ? poseLengths[pose] : Integer.MAX_VALUE;
    }
}
