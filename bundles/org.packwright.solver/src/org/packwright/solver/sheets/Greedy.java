package org.packwright.solver.sheets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Builds a plan in one pass: takes the sheet that is best value, repeats it while the copies last, and goes on. */
final class Greedy {
    /** Each supply that is compared costs a pass over the kinds, so a job with very many compares fewer. */
    private static final int KINDS_TO_TRY = 500_000;

    private static final int MOST_CANDIDATES = 12;
    private static final int MOST_COPIES_TO_RESTYLE = 10_000;

    private final Job job;
    private final Style style;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private final int[] remaining;
    private final int[] stock;
    private final double sheetArea;
    private final List<Plan.Batch> batches = new ArrayList<>();

    private Greedy(Job job, Style style, SplittableRandom random, BooleanSupplier stopped) {
        this.job = job;
        this.style = style;
        this.random = random;
        this.stopped = stopped;
        this.remaining = job.counts();
        this.stock = job.stockCounts();
        this.sheetArea = job.largestSheetArea();
    }

    /** The first plan, which nothing can stop: the best in a few styles, or for a large job in just one. */
    static Plan quick(Job job) {
        List<Plan> plans = new ArrayList<>();
        for (Style style : Style.QUICK) {
            if (plans.isEmpty() || Math.max(job.kinds(), plans.get(0).distinctCopies()) <= MOST_COPIES_TO_RESTYLE) {
                plans.add(new Greedy(job, style, new SplittableRandom(0), () -> false).plan(0));
            }
        }
        return Collections.min(plans, Comparator.comparing(Plan::score, Score.BY_RANK));
    }

    /** A plan in a random style. If it is stopped, copies are missing from it. */
    static Plan varied(Job job, int trials, SplittableRandom random, BooleanSupplier stopped) {
        return new Greedy(job, Style.random(random, trials), random, stopped).plan(random.nextInt(job.materials()));
    }

    /** Puts missing copies onto the stock that a plan has left, so that none is wrongly called out of stock. */
    static Plan toppedUp(Job job, Plan plan) {
        Greedy greedy = new Greedy(job, Style.QUICK.get(0), new SplittableRandom(0), () -> false);
        greedy.batches.addAll(plan.batches());
        Arrays.setAll(greedy.remaining, plan::missing);
        System.arraycopy(plan.spare(), 0, greedy.stock, 0, job.supplies());
        return greedy.plan(0);
    }

    private Plan plan(int firstMaterial) {
        for (int step = 0; step < job.materials() && !stopped.getAsBoolean(); step++) {
            cut((firstMaterial + step) % job.materials());
        }
        return new Plan(job, batches, remaining);
    }

    private void cut(int material) {
        if (job.suppliesOf(material).allMatch(supply -> stock[supply] == 0)) {
            return;
        }
        SheetFiller filler = new SheetFiller(job, material, style, remaining, random, stopped);
        Comparator<Supply> cheapestAreaFirst = Comparator.<Supply>comparingDouble(
                        supply -> supply.cost() / (double) supply.area())
                .thenComparingLong(supply -> -supply.area());
        Deque<Integer> supplies = job.suppliesOf(material)
                .boxed()
                .sorted(Comparator.comparing(job::supply, cheapestAreaFirst))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!stopped.getAsBoolean()) {
            List<Integer> candidates = candidates(supplies, filler);
            if (candidates.isEmpty()) {
                return;
            }
            Filled sheet = bestSheet(candidates, filler);
            int count = filler.take(sheet, stock[sheet.supply()]);
            stock[sheet.supply()] -= count;
            batches.add(new Plan.Batch(sheet, count));
        }
    }

    /** The first few supplies, and only owned ones while there are any. Drops those that are of no more use. */
    private List<Integer> candidates(Deque<Integer> supplies, SheetFiller filler) {
        int most = Math.min(MOST_CANDIDATES, 1 + KINDS_TO_TRY / job.kinds());
        List<Integer> candidates = new ArrayList<>();
        for (var each = supplies.iterator(); each.hasNext() && candidates.size() < most; ) {
            int supply = each.next();
            if (stock[supply] == 0 || !filler.canUse(job.supply(supply))) {
                each.remove();
            } else if (candidates.isEmpty() || isOwned(supply) == isOwned(candidates.get(0))) {
                candidates.add(supply);
            } else {
                break;
            }
        }
        return candidates;
    }

    private Filled bestSheet(List<Integer> candidates, SheetFiller filler) {
        Filled best = filler.fill(candidates.get(0), false);
        double bestValue = value(best);
        int trials = Math.max(style.trials(), candidates.size());
        for (int trial = 1; trial < trials && !stopped.getAsBoolean(); trial++) {
            Filled sheet = filler.fill(candidates.get(trial % candidates.size()), trial >= candidates.size());
            double value = value(sheet);
            if (value > bestValue) {
                best = sheet;
                bestValue = value;
            }
        }
        return best;
    }

    /** What the sheet holds for its price, or if it is owned for its area. */
    private double value(Filled sheet) {
        double worth = 0;

        for (Spot spot : sheet.spots()) {
            double area = job.kind(spot.kind()).area();
            worth += area * (1 + style.sizeBonus() * Math.sqrt(area / sheetArea));
        }
        Supply supply = job.supply(sheet.supply());
        return worth / (isOwned(sheet.supply()) ? supply.area() : supply.cost());
    }

    private boolean isOwned(int supply) {
        return job.supply(supply).cost() == 0;
    }
}
