package org.packwright.solver.sheets;

import java.util.SplittableRandom;

/** The first half of a move: takes a few pieces off their sheets. */
final class Ruin {
    private static final int LEAST_PIECES = 2;
    private static final int MOST_PIECES = 12;
    private static final int LONGEST_RUN = 7;
    private static final int MOST_IN_WHOLE_BIN = 40;

    // The chances of the choices within a move.
    private static final double SAME_BIN = 0.4;
    private static final double EMPTIER_BIN = 0.7;
    private static final double OTHER_STOCK = 0.05;
    private static final double WHOLE_BIN = 0.02;

    private final Job job;
    private final Draft draft;
    private final SplittableRandom random;

    Ruin(Job job, Draft draft, SplittableRandom random) {
        this.job = job;
        this.draft = draft;
        this.random = random;
    }

    void apply(long budget) {
        if (draft.size() == 0) {
            return;
        }
        int goal = draft.pool().size() + random.nextInt(LEAST_PIECES, MOST_PIECES + 1);
        int index = pickBin();
        if (random.nextDouble() < WHOLE_BIN && draft.bin(index).size() <= MOST_IN_WHOLE_BIN) {
            draft.remove(index, 0, draft.bin(index).size());
            index = pickBin();
        }
        if (job.supplies() > 1 && random.nextDouble() < OTHER_STOCK) {
            changeStock(index, budget);
        }
        for (int tries = 0; tries < MOST_PIECES && draft.pool().size() < goal; tries++) {
            removeRun(index);
            if (random.nextDouble() >= SAME_BIN) {
                index = pickBin();
            }
        }
    }

    private int pickBin() {
        int index = random.nextInt(draft.size());
        while (random.nextDouble() < EMPTIER_BIN) {
            int other = random.nextInt(draft.size());
            index = draft.bin(other).freeArea() > draft.bin(index).freeArea() ? other : index;
        }
        return index;
    }

    /** A run may hang over either end, so that every piece is as likely to be in it. */
    private void removeRun(int index) {
        int size = draft.bin(index).size();
        if (size > 0) {
            int length = 1 + random.nextInt(LONGEST_RUN);
            int start = random.nextInt(1 - length, size);
            int first = Math.max(0, start);
            draft.remove(index, first, Math.min(size, start + length) - first);
        }
    }

    /** Moves a bin to another size of sheet, without the pieces that stick out there. */
    private void changeStock(int index, long budget) {
        Bin bin = draft.bin(index);
        int supply = random.nextInt(job.supplies());
        boolean affordable =
                draft.cost() - bin.sheet().cost() + job.supply(supply).cost() <= budget;
        if (affordable && bin.size() > 0 && draft.inStock(supply) && job.suits(supply, bin.material())) {
            draft.moveTo(index, supply);
            while (draft.bin(index).overflows()) {
                draft.remove(index, draft.bin(index).size() - 1, 1);
            }
        }
    }
}
