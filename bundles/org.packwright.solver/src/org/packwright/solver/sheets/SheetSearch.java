package org.packwright.solver.sheets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.solver.engine.Search;

/** The search for the cheapest choice of stock sheets. One iteration is one round of one job; the jobs take turns. */
public final class SheetSearch {
    private final Order order;
    private final Search search;
    private final List<JobSearch> jobs = new ArrayList<>();

    private SheetSearch(Order order, Search search) {
        this.order = order;
        this.search = search;
    }

    /** Reports a first plan whatever the limits are, and then every better one. */
    public static void run(Problem problem, Goal.Sheets goal, Search search) {
        SheetSearch sheets = new SheetSearch(new Order(problem, goal), search);
        SplittableRandom random = new SplittableRandom(search.settings().seed());
        for (Job job : sheets.order.jobs()) {
            sheets.jobs.add(new JobSearch(job, goal.guillotine(), search, random.split()));
        }
        sheets.improve();
    }

    private void improve() {
        report();
        Deque<JobSearch> waiting = new ArrayDeque<>(jobs);
        while (!waiting.isEmpty() && search.nextIteration()) {
            JobSearch job = waiting.remove();
            if (job.advance()) {
                report();
            }
            if (!job.isFinished()) {
                waiting.add(job);
            }
        }
        if (order.isExact() && !jobs.isEmpty()) {
            reportBound();
        }
    }

    private void reportBound() {
        if (jobs.stream().allMatch(JobSearch::isCheapest)) {
            search.provedOptimal();
        } else if (jobs.stream().allMatch(job -> job.best().isComplete() && job.leastCost() >= 0)) {
            double least = jobs.stream().mapToLong(JobSearch::leastCost).sum();
            double cost =
                    jobs.stream().mapToLong(job -> job.best().score().cost()).sum();
            double percent = Math.ceil(1000 * (cost - least) / cost) / 10;
            search.remark(String.format(Locale.ROOT, "No plan can save more than %.1f %% of the cost.", percent));
        }
    }

    private void report() {
        List<Plan> plans = jobs.stream().map(JobSearch::best).toList();
        boolean complete = order.misfits().isEmpty() && plans.stream().allMatch(Plan::isComplete);
        search.improved(order.efficiency(plans), complete, () -> LayoutBuilder.build(order, plans));
    }
}
