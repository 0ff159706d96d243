package org.packwright.solver.auto.exact;

import java.util.Arrays;

/**
 * The second half of the exact search: pieces have their places along the box, and get their offsets across it. In any
 * solution they can be pushed to one side until each rests on another, so it is enough to try every order of dropping
 * them in which the offsets do not fall.
 */
final class Stacking {
    private final int[] starts;
    private final int[] ends;
    private final int[] thicknesses;
    private final int[] offsets;

    /** Per piece, the thickness still to be dropped where it starts. Every overlap covers such a point. */
    private final int[] loads;

    private final StepBudget budget;
    private int pieces;
    private int capacity;

    /** The arrays are shared with the caller, who fills them. */
    Stacking(int[] starts, int[] ends, int[] thicknesses, StepBudget budget) {
        this.starts = starts;
        this.ends = ends;
        this.thicknesses = thicknesses;
        this.budget = budget;
        offsets = new int[starts.length];
        loads = new int[starts.length];
    }

    boolean solve(int pieceCount, int room) {
        pieces = pieceCount;
        capacity = room;
        Arrays.fill(loads, 0);
        for (int piece = 0; piece < pieces; piece++) {
            addLoad(piece, thicknesses[piece]);
        }
        return drop(0, 0, -1);
    }

    int offset(int piece) {
        return offsets[piece];
    }

    private boolean drop(int dropped, int lastOffset, int lastPiece) {
        if (Integer.bitCount(dropped) == pieces) {
            return true;
        }
        if (!budget.spend(pieces) || !hasRoom(dropped, lastOffset)) {
            return false;
        }
        for (int piece = 0; piece < pieces; piece++) {
            int offset = (dropped >> piece & 1) == 0 ? restingOffset(dropped, starts[piece], ends[piece]) : -1;
            boolean inOrder = offset > lastOffset || offset == lastOffset && piece > lastPiece;
            if (inOrder && offset + thicknesses[piece] <= capacity) {
                offsets[piece] = offset;
                addLoad(piece, -thicknesses[piece]);
                if (drop(dropped | 1 << piece, offset, piece)) {
                    return true;
                }
                addLoad(piece, thicknesses[piece]);
            }
        }
        return false;
    }

    private boolean hasRoom(int dropped, int lastOffset) {
        for (int point = 0; point < pieces; point++) {
            int level = Math.max(lastOffset, restingOffset(dropped, starts[point], starts[point] + 1));
            if (loads[point] > capacity - level) {
                return false;
            }
        }
        return true;
    }

    private int restingOffset(int dropped, int start, int end) {
        int offset = 0;
        for (int bits = dropped; bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            if (starts[other] < end && start < ends[other]) {
                offset = Math.max(offset, offsets[other] + thicknesses[other]);
            }
        }
        return offset;
    }

    private void addLoad(int piece, int load) {
        for (int point = 0; point < pieces; point++) {
            if (starts[piece] <= starts[point] && starts[point] < ends[piece]) {
                loads[point] += load;
            }
        }
    }
}
