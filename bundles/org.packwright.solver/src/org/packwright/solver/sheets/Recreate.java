package org.packwright.solver.sheets;

import java.util.SplittableRandom;

/** The second half of a move: puts the pool's copies back, the large ones first, each into the hole it fits best. */
final class Recreate {
    private static final int NONE = -1;
    private static final double NOISE = 1.0;
    private static final double OVERLOOK = 0.02;
    private static final int RULE = 0;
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
    private int rule;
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
        rule = RULE < 0 ? random.nextInt(-RULE) : RULE;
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
        for (int hole = 0; hole < holes.size(); hole++) {
            int beside = holes.width(hole) - width;
            int above = holes.height(hole) - height;
            if ((beside | above) >= 0) {
                double loss = loss(width, height, beside, above, draft.bin(bin).freeArea());
                if (loss < bestLoss && !overlooks()) {
                    bestLoss = loss;
                    bestBin = bin;
                    bestPlace = holes.place(hole);
                    bestTurned = turned;
                }
            }
        }
    }

    private double loss(double width, double height, double beside, double above, double free) {
        double hole = (width + beside) * (height + above);
        double tall = beside * (height + above);
        double wide = above * (width + beside);
        switch (rule) {
            case 0:
                double a = above * width;
                double b = beside * height;
                return hole * hole - Math.max(tall * tall + a * a, wide * wide + b * b);
            case 1:
                return hole - Math.max(tall, wide) + 0.01 * hole;
            case 2:
                return hole;
            case 3:
                return hole - Math.max(tall, wide) + 0.2 * free;
            case 4:
                return Math.min(beside, above) + 0.1 * Math.max(beside, above);
            default:
                return hole - Math.max(tall, wide) + 0.2 * hole;
        }
    }

    private boolean overlooks() {
        if (fitsUntilOverlooked-- > 0) {
            return false;
        }
        fitsUntilOverlooked = random.nextInt((int) (2 / OVERLOOK));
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
