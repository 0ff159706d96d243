package org.packwright.solver.auto;

import java.util.SplittableRandom;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.greedy.Greedy;
import org.packwright.solver.auto.greedy.Greedy.Taste;
import org.packwright.solver.auto.greedy.PoseTable;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Shapes;

/** Finds the smallest box or the lowest strip. */
final class BoxSearch implements Schedule.Planner {
    /** Once the area is proven least, this much more work goes into finding a squarer box of that area. */
    private static final long SQUARING_WORK = 200_000_000;

    private final BoxTask task;
    private final Search search;
    private final Incumbent incumbent;
    private final Portfolio portfolio = new Portfolio();
    private Standard bound;
    private long squaringWork;

    BoxSearch(BoxTask task, Search search) {
        this.task = task;
        this.search = search;
        incumbent = new Incumbent(task, search);
        bound = new Standard(task.rules(), 0, 0);
    }

    void run() throws NoLayoutException {
        Shapes shapes = task.shapes();
        PoseTable poses = new PoseTable(shapes, false);
        incumbent.offer(new Greedy(poses, firstWidth(), Taste.TALL_FIRST).pack(() -> false));
        Targets targets = new Targets(shapes, task.rules());
        bound = LowerBound.of(shapes, task.rules(), targets);
        checkBound();
        SplittableRandom random = new SplittableRandom(search.settings().seed());
        Context context = new Context(shapes, task.rules(), targets, incumbent, search, random);
        int copies = shapes.copies();
        portfolio.add(new GreedyRestarts(context, poses), copies > 2000 ? 0.3 : 0.01);
        portfolio.add(new Races(context), copies > 20000 ? 0 : 1);
        portfolio.add(new Repacks(context), copies > 200 ? 0.5 : 0.1);
        new Schedule(search, this).run();
        if (task.isExact() && Double.isInfinite(bound.area())) {
            throw new NoLayoutException(
                    "no layout exists within the limits: the pieces fit one by one, but not all together");
        }
    }

    @Override
    public Attempt plan() {
        return portfolio.plan();
    }

    @Override
    public void accept(Outcome outcome) {
        incumbent.offer(outcome.packing());
        outcome.feedback().run();
        squaringWork += incumbent.standard().area() <= bound.area() ? outcome.work() : 0;
        checkBound();
    }

    private void checkBound() {
        if (!task.isExact()) {
            return;
        }
        Standard best = incumbent.standard();
        search.provedBound(task.efficiency(bound.area()));
        if (best.area() <= bound.area() && (best.girth() <= bound.girth() || squaringWork > SQUARING_WORK)) {
            search.provedOptimal();
        }
    }

    /** About a square, as far as the limits allow. */
    private int firstWidth() {
        Shapes shapes = task.shapes();
        BoxRules rules = task.rules();
        if (rules.isStrip()) {
            return rules.maxWidth();
        }
        double width = Math.max(Math.sqrt(shapes.area()), 1.1 * shapes.area() / rules.maxHeight());
        for (int shape = 0; shape < shapes.size(); shape++) {
            width = Math.max(width, shapes.width(shape, false));
        }
        return (int) Math.min(rules.maxWidth(), Math.ceil(width));
    }
}
