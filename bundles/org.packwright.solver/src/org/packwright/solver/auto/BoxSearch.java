package org.packwright.solver.auto;

import java.util.SplittableRandom;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.greedy.PoseTables;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Shapes;

/** Finds the smallest box or the lowest strip, and knows when it has. */
final class BoxSearch implements Schedule.Planner {
    /** Once the area is proven least, this much more work goes into finding a squarer box of that area. */
    private static final long SQUARING_WORK = 200_000_000;

    private final BoxTask task;
    private final Search search;
    private final Incumbent incumbent;
    private final Standard bound;
    private final Proof proof;
    private final Portfolio portfolio;
    private long squaringWork;

    private BoxSearch(BoxTask task, Context context) {
        this.task = task;
        search = context.search();
        incumbent = context.incumbent();
        bound = context.targets().bound();
        proof = new Proof(context);
        portfolio = Lineup.of(context, proof);
    }

    static void run(BoxTask task, Search search) throws NoLayoutException {
        Shapes shapes = task.shapes();
        PoseTables poses = new PoseTables(shapes);
        Incumbent incumbent = new Incumbent(task, search);
        incumbent.offer(FirstLayout.of(shapes, task.rules(), poses));
        Targets targets = new Targets(shapes, task.rules());
        SplittableRandom random = new SplittableRandom(search.settings().seed());
        new BoxSearch(task, new Context(shapes, task.rules(), poses, targets, incumbent, search, random)).improve();
    }

    private void improve() throws NoLayoutException {
        stopIfSettled();
        new Schedule(search, this).run();
        if (incumbent.packing() == null && isSettled() && task.isExact()) {
            throw new NoLayoutException("no layout exists within the limits: each piece fits, but not all together");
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
        stopIfSettled();
    }

    private boolean isSettled() {
        Standard best = incumbent.standard();
        boolean squareEnough = best.girth() <= bound.girth() || squaringWork > SQUARING_WORK;
        return proof.isComplete() || best.area() <= bound.area() && squareEnough;
    }

    private void stopIfSettled() {
        if (task.isExact()) {
            search.provedBound(
                    task.efficiency(proof.isComplete() ? incumbent.standard().area() : bound.area()));
        }
        if (isSettled() && task.isExact()) {
            search.provedOptimal();
        } else if (isSettled()) {
            search.finish();
        }
    }
}
