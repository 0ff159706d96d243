package org.packwright.solver.sheets;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Anneals the sheets of a window towards an aim. It never places less area, and pays more only to place more. */
final class Reworker {
    private static final double FINAL_HEAT = 0.05;
    private static final int STEPS_PER_BIN = 8;

    private final Job job;
    private final Effort effort;
    private final SplittableRandom random;
    private final Draft draft;
    private final Ruin ruin;
    private final Recreate recreate;
    private final double[] areas;
    private final double[] prices;
    private final double[] rank = new double[4];
    private final double[] bestRank = new double[rank.length];
    private Aim aim = Aim.FEWER_SHEETS;
    private boolean buying;

    Reworker(Job job, boolean sliced, Effort effort, SplittableRandom random) {
        this.job = job;
        this.effort = effort;
        this.random = random;
        this.draft = new Draft(job, effort, sliced);
        this.ruin = new Ruin(job, draft, random);
        this.recreate = new Recreate(job, draft, effort, random);
        this.areas = job.areas();
        this.prices = new double[job.supplies()];
    }

    /** Returns false if this reworker's bins cannot hold the window's sheets. */
    boolean load(Plan plan, Window window) {
        buying = plan.score().cost() > 0;
        Arrays.setAll(
                prices,
                supply ->
                        buying ? job.supply(supply).cost() : job.supply(supply).area());
        double dearest = Arrays.stream(prices).max().orElseThrow();
        Arrays.setAll(prices, supply -> prices[supply] / dearest);
        int[] spare = Arrays.stream(plan.spare())
                .map(sheets -> sheets / window.times())
                .toArray();
        return draft.load(window.sheets(), window.missing(), spare);
    }

    /** Works on the loaded window while the effort lasts, and returns the best state that it saw. */
    Plan.Exchange improve(Window window, Aim newAim) {
        aim = newAim;
        long budget = window.missing().isEmpty() ? draft.cost() : Recreate.ANY_COST;
        double startHeat = aim.temperature() * Math.exp(random.nextDouble(-1, 1));
        double keptOffcut = aim == Aim.FEWER_CUTS ? offcut(window) : 0;
        double missing = draft.pool().sum(areas);
        double energy = energy();
        bestRank[0] = Double.POSITIVE_INFINITY;
        isRecord(missing, energy, window);
        Plan.Exchange found = exchange(window);
        while (effort.remains()) {
            double heat = startHeat * (1 - (1 - FINAL_HEAT) * effort.progress());
            ruin.apply(budget);
            if (!recreate.apply(budget, areas, missing)) {
                draft.undo();
                continue;
            }
            double nextMissing = draft.pool().sum(areas);
            double next = energy();
            boolean acceptable = next <= energy + heat * random.nextExponential()
                    && (keptOffcut == 0 || offcut(window) >= keptOffcut);
            if (!acceptable && nextMissing == missing) {
                draft.undo();
                continue;
            }
            draft.keep();
            missing = nextMissing;
            energy = next;
            if (isRecord(missing, energy, window)) {
                found = exchange(window);
            }
        }
        return found;
    }

    private Plan.Exchange exchange(Window window) {
        return new Plan.Exchange(
                window.sheets(), draft.store(), window.missing(), draft.pool().toList(), window.times());
    }

    private double energy() {
        double energy = 0;
        for (int index = 0; index < draft.size(); index++) {
            Bin bin = draft.bin(index);
            energy += bin.size() == 0 ? 0 : aim.energy(bin, prices[bin.supply()]);
        }
        effort.spend(STEPS_PER_BIN * draft.size());
        return energy;
    }

    private double offcut(Window window) {
        double largest = window.offcutElsewhere();
        for (int index = 0; index < draft.size(); index++) {
            Bin bin = draft.bin(index);
            if (bin.size() > 0 && prices[bin.supply()] > 0) {
                largest = Math.max(largest, bin.offcut());
            }
        }
        return largest;
    }

    /** Ranks the draft as {@link Score} would; but on the way to fewer sheets, by its energy. */
    private boolean isRecord(double missing, double energy, Window window) {
        double area = 0;
        int cuts = 0;
        for (int index = 0; index < draft.size(); index++) {
            area += draft.bin(index).sheet().area();
            cuts += aim == Aim.FEWER_SHEETS ? 0 : draft.bin(index).cuts();
        }
        rank[0] = missing;
        rank[1] = buying ? draft.cost() : area;
        rank[2] = aim == Aim.FEWER_SHEETS ? energy : -offcut(window);
        rank[3] = cuts;
        boolean record = Arrays.compare(rank, bestRank) < 0;
        if (record) {
            System.arraycopy(rank, 0, bestRank, 0, rank.length);
        }
        return record;
    }
}
