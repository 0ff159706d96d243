package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a cheaper plan by ruin and recreate under a shrinking budget (after Gardeyn and Wauters): it allows itself
 * less stock than the best plan uses, and anneals until no copy is left out. It carries on from round to round.
 */
final class Squeezer {
    /** In mean weights of a copy. The weight of a copy starts as its share of a sheet. */
    private static final double TEMPERATURE = 0.02;
    /** The most, in mean weights, that a move is expected to gain by gathering; a move that loses more is cut short. */
    private static final double MOST_GAIN = 0.1;

    private static final double GATHERING = 0.6;
    /** At each weighing a copy that is left out gains this share of its first weight, and all gains fade a little. */
    private static final double PRESSURE = 0.06;

    private static final double FADING = 0.0012;
    private static final int MOVES_BETWEEN_WEIGHINGS = 200;
    private static final int FIRST_PATIENCE = 8;

    private final Job job;
    private final Effort effort;
    private final SplittableRandom random;
    private final Draft draft;
    private final Ruin ruin;
    private final Recreate recreate;
    private final double sheetArea;
    private final double[] areas;
    private final double[] baseWeights;
    private final double[] weights;
    private final double meanWeight;
    private Score record = new Score(Double.POSITIVE_INFINITY, 0, 0, 0, 0);
    private long budget;
    private double energy;
    private long moves;
    private int idleRounds;
    private int patience = FIRST_PATIENCE;

    Squeezer(Job job, boolean sliced, Effort effort, SplittableRandom random) {
        this.job = job;
        this.effort = effort;
        this.random = random;
        this.draft = new Draft(job, effort, sliced);
        this.ruin = new Ruin(job, draft, random);
        this.recreate = new Recreate(job, draft, effort, random);
        this.sheetArea = job.largestSheetArea();
        this.areas = job.areas();
        this.baseWeights = Arrays.stream(areas).map(area -> area / sheetArea).toArray();
        this.weights = baseWeights.clone();
        this.meanWeight = IntStream.range(0, job.kinds())
                        .mapToDouble(kind -> weights[kind] * job.demand(kind).count())
                        .sum()
                / job.copies();
    }

    /** Works while the effort lasts or until the bound is met, and returns the best plan, be it the one given. */
    Plan improve(Plan best, long leastCost) {
        if (best.score().isCheaperThan(record)) {
            restart(best, false);
        } else if (++idleRounds > patience && hasChoiceOfStock(best)) {
            patience += patience / 8;
            restart(best, true);
        }
        Plan found = best;
        while (effort.remains() && !(found.isComplete() && found.score().cost() <= leastCost)) {
            if (move() && isRecord()) {
                found = plan();
                aimBelow(found, false);
            }
        }
        return found;
    }

    /** Moves seldom get from one choice of sheets to a very different one, so such a job needs fresh starts. */
    private boolean hasChoiceOfStock(Plan best) {
        return job.supplies() > 1 || job.materials() > 1 || !best.isComplete();
    }

    private void restart(Plan best, boolean anywhere) {
        List<Filled> sheets = new ArrayList<>();
        best.batches().forEach(batch -> sheets.addAll(Collections.nCopies(batch.count(), batch.sheet())));
        List<Integer> missing = new ArrayList<>();
        for (int kind = 0; kind < job.kinds(); kind++) {
            missing.addAll(Collections.nCopies(best.missing(kind), kind));
        }
        draft.load(sheets, missing, best.spare());
        aimBelow(best, anywhere);
    }

    /** While copies are missing, placing more comes first, and only some attempts go for a lower cost. */
    private void aimBelow(Plan best, boolean anywhere) {
        record = best.score();
        idleRounds = 0;
        boolean cheaper = record.cost() > 0 && (best.isComplete() || anywhere && random.nextInt(4) == 0);
        budget = cheaper ? record.cost() - 1 : Recreate.ANY_COST;
        if (anywhere && draft.size() > 0) {
            empty(random.nextInt(draft.size()));
        }
        while (draft.cost() > budget) {
            empty(leastFilled());
        }
        System.arraycopy(baseWeights, 0, weights, 0, weights.length);
        energy = energy();
    }

    private void empty(int index) {
        draft.remove(index, 0, draft.bin(index).size());
        draft.keep();
    }

    private int leastFilled() {
        return IntStream.range(0, draft.size())
                .filter(index -> draft.bin(index).sheet().cost() > 0)
                .boxed()
                .min(Comparator.comparingLong(index ->
                        draft.bin(index).sheet().area() - draft.bin(index).freeArea()))
                .orElseThrow();
    }

    private boolean move() {
        if (++moves % MOVES_BETWEEN_WEIGHINGS == 0) {
            reweigh();
        }
        double slack = TEMPERATURE * meanWeight * random.nextExponential();
        double allowance = draft.pool().sum(weights) + slack + MOST_GAIN * meanWeight;
        ruin.apply(budget);
        if (recreate.apply(budget, weights, allowance)) {
            double next = energy();
            if (next <= energy + slack || isRecord()) {
                energy = next;
                draft.keep();
                return true;
            }
        }
        draft.undo();
        return false;
    }

    /** Copies that stay out grow heavier, until they force their way in and leave easier ones out. */
    private void reweigh() {
        for (int kind = 0; kind < weights.length; kind++) {
            weights[kind] -= FADING * (weights[kind] - baseWeights[kind]);
        }
        for (int index = 0; index < draft.pool().size(); index++) {
            int kind = draft.pool().kind(index);
            weights[kind] += PRESSURE * baseWeights[kind];
        }
        energy = energy();
    }

    /** The weight left out, less a reward for free area that is gathered on few sheets. */
    private double energy() {
        double gathered = 0;
        for (int index = 0; index < draft.size(); index++) {
            Bin bin = draft.bin(index);
            double free = bin.size() == 0 ? 0 : bin.freeArea();
            gathered += free * free;
        }
        return draft.pool().sum(weights) - GATHERING * gathered / (sheetArea * sheetArea);
    }

    private boolean isRecord() {
        double missing = draft.pool().sum(areas);
        return missing < record.missingArea() || missing == record.missingArea() && draft.cost() < record.cost();
    }

    private Plan plan() {
        int[] missing = new int[job.kinds()];
        draft.pool().toList().forEach(kind -> missing[kind]++);
        return new Plan(
                job,
                draft.store().stream().map(sheet -> new Plan.Batch(sheet, 1)).toList(),
                missing);
    }
}
