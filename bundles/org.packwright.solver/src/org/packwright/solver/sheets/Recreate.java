package org.packwright.solver.sheets;

import java.util.SplittableRandom;

/** The second half of a move: puts the pool's copies back, the large ones first, each into the hole it fits best. */
final class Recreate {
    /** A budget that allows all the stock there is. */
    static final long ANY_COST = Long.MAX_VALUE;

    private static final int NONE = -1;
    /** How far a copy may jump the queue: its weight is multiplied by up to the square of 1 plus this. */
    private static final double NOISE = 0.8;
    /** Now and then a hole is overlooked, so that no arrangement is out of reach. */
    private static final int MOST_FITS_UNTIL_OVERLOOKED = 400;
    /** Prefers the smaller of two holes that lose the same. */
    private static final double HOLE_PENALTY = 0.01;
    /** Half of the moves prefer the fuller sheets, by this much for their free area. */
    private static final double FREE_AREA_PENALTY = 0.3;

    private static final int STEPS_PER_COPY = 40;
    private static final int STEPS_PER_BIN = 2;
    private static final int STEPS_PER_HOLE = 4;

    private final Job job;
    private final Draft draft;
    private final Effort effort;
    private final SplittableRandom random;
    private int[] queue = new int[0];
    private double[] priorities = new double[0];
    private int fitsUntilOverlooked;
    private double freeAreaPenalty;
    private double bestLoss;
    private int bestBin;
    private int bestPlace;
    private boolean bestTurned;

    Recreate(Job job, Draft draft, Effort effort, SplittableRandom random) {
        this.job = job;
        this.draft = draft;
        this.effort = effort;
        this.random = random;
    }

    /**
     * Leaves in the pool what fits nowhere. Gives up and returns false as soon as that weighs more than the allowance;
     * the move must then be undone.
     */
    boolean apply(long budget, double[] weights, double allowance) {
        int copies = queueUp(weights);
        freeAreaPenalty = random.nextBoolean() ? FREE_AREA_PENALTY : 0;
        double leftOut = 0;
        for (int index = 0; index < copies; index++) {
            int kind = queue[index];
            if (!putInHole(kind) && !putOnNewSheet(kind, budget)) {
                draft.pool().add(kind);
                leftOut += weights[kind];
                if (leftOut > allowance) {
                    return false;
                }
            }
        }
        return true;
    }

    private int queueUp(double[] weights) {
        Pool pool = draft.pool();
        int copies = pool.size();
        if (queue.length < copies) {
            queue = new int[2 * copies];
            priorities = new double[2 * copies];
        }
        double noise = NOISE * random.nextDouble();
        for (int index = 0; index < copies; index++) {
            int kind = pool.kind(index);
            double factor = 1 + noise * random.nextDouble();
            double priority = weights[kind] * factor * factor;
            int slot = index;
            for (; slot > 0 && priorities[slot - 1] < priority; slot--) {
                priorities[slot] = priorities[slot - 1];
                queue[slot] = queue[slot - 1];
            }
            priorities[slot] = priority;
            queue[slot] = kind;
        }
        pool.clear();
        effort.spend((long) (copies + 1) * (STEPS_PER_COPY + copies / 2));
        return copies;
    }

    private boolean putInHole(int kind) {
        Kind shape = job.kind(kind);
        long area = shape.area();
        bestBin = NONE;
        bestLoss = Double.POSITIVE_INFINITY;
        effort.spend(STEPS_PER_BIN * draft.size());
        for (int index = 0; index < draft.size(); index++) {
            Bin bin = draft.bin(index);
            if (bin.freeArea() >= area && bin.material() == shape.material() && bin.size() > 0) {
                Holes holes = bin.holes();
                consider(index, holes, shape.width(), shape.height(), false);
                if (shape.turnable()) {
                    consider(index, holes, shape.height(), shape.width(), true);
                }
            }
        }
        if (bestBin != NONE) {
            draft.add(bestBin, bestPlace, kind, bestTurned);
        }
        return bestBin != NONE;
    }

    private void consider(int bin, Holes holes, int width, int height, boolean turned) {
        effort.spend(STEPS_PER_HOLE * holes.size());
        double penalty = freeAreaPenalty * draft.bin(bin).freeArea();
        for (int hole = 0; hole < holes.size(); hole++) {
            int beside = holes.width(hole) - width;
            int above = holes.height(hole) - height;
            if ((beside | above) >= 0) {
                double loss = penalty + loss(holes.width(hole), holes.height(hole), beside, above);
                if (loss < bestLoss && !overlooks()) {
                    bestLoss = loss;
                    bestBin = bin;
                    bestPlace = holes.place(hole);
                    bestTurned = turned;
                }
            }
        }
    }

    /** How much smaller than the hole its largest rest is. */
    private static double loss(double holeWidth, double holeHeight, double beside, double above) {
        double tall = beside * holeHeight;
        double wide = above * holeWidth;
        return (1 + HOLE_PENALTY) * holeWidth * holeHeight - (tall > wide ? tall : wide);
    }

    private boolean overlooks() {
        if (fitsUntilOverlooked-- > 0) {
            return false;
        }
        fitsUntilOverlooked = random.nextInt(MOST_FITS_UNTIL_OVERLOOKED);
        return true;
    }

    /** Any sheet that the budget allows is as likely as another. */
    private boolean putOnNewSheet(int kind, long budget) {
        Kind shape = job.kind(kind);
        int chosen = NONE;
        int options = 0;
        effort.spend(STEPS_PER_BIN * job.supplies());
        for (int supply = 0; supply < job.supplies(); supply++) {
            Supply sheet = job.supply(supply);
            boolean possible = sheet.cost() <= budget - draft.cost()
                    && draft.inStock(supply)
                    && shape.fits(sheet)
                    && job.suits(supply, shape.material());
            if (possible && random.nextInt(++options) == 0) {
                chosen = supply;
            }
        }
        if (chosen != NONE) {
            Supply sheet = job.supply(chosen);
            draft.open(chosen, kind, shape.fits(sheet, true) && (!shape.fits(sheet, false) || random.nextBoolean()));
        }
        return chosen != NONE;
    }
}
