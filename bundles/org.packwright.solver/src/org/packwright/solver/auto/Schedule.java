package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.beam.Beam;
import org.packwright.solver.engine.Search;

/**
 * Runs attempts on all threads. Under an iteration limit the result is the same on any number of them: it then plays
 * out a machine with a fixed number of lanes on which each attempt takes its expected work. Outcomes are taken in, and
 * new attempts planned, in the order of that imaginary clock, whichever real thread is done first.
 */
final class Schedule {
    /** Plans attempts and takes in their outcomes. Calls never overlap. */
    interface Planner {
        Attempt plan();

        void accept(Outcome outcome);
    }

    private static final int LANES = 8;
    private static final long WORK_PER_ITERATION = 1_000_000;

    private final Search search;
    private final Planner planner;
    private final boolean repeatable;

    /** In the order in which they end on the imaginary clock. */
    private final List<Lane> lanes = new ArrayList<>();

    private long uncountedWork;
    private boolean over;

    private static final class Lane {
        private final Attempt attempt;
        private final long end;
        private boolean started;
        private @Nullable Outcome outcome;

        Lane(Attempt attempt, long start) {
            this.attempt = attempt;
            this.end = start + attempt.expectedWork();
        }
    }

    Schedule(Search search, Planner planner) {
        this.search = search;
        this.planner = planner;
        repeatable = search.settings().iterations() != null;
    }

    /** Returns when the search says to stop. */
    void run() {
        over = !search.nextIteration();
        int threads = search.workers().count();
        for (int lane = 0; !over && lane < (repeatable ? LANES : threads); lane++) {
            addLane(0);
        }
        search.workers().forEach(threads, (worker, index) -> work());
    }

    private void work() {
        try {
            Beam beam = new Beam(search::shouldStop);
            for (Lane lane = take(); lane != null; lane = take()) {
                finish(lane, lane.attempt.job().apply(beam));
            }
        } finally {
            end();
        }
    }

    private synchronized @Nullable Lane take() {
        while (!over && !search.shouldStop()) {
            for (Lane lane : lanes) {
                if (!lane.started) {
                    lane.started = true;
                    return lane;
                }
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return null;
    }

    private synchronized void finish(Lane lane, Outcome outcome) {
        lane.outcome = outcome;
        if (!repeatable) {
            // The real clock ends such a run anywhere, so there is no order worth waiting for.
            accept(lane, outcome);
            return;
        }
        while (!over) {
            Outcome due = lanes.get(0).outcome;
            if (due == null) {
                break;
            }
            accept(lanes.get(0), due);
        }
        notifyAll();
    }

    private void accept(Lane lane, Outcome outcome) {
        lanes.remove(lane);
        planner.accept(outcome);
        uncountedWork += outcome.work();
        while (uncountedWork >= WORK_PER_ITERATION) {
            uncountedWork -= WORK_PER_ITERATION;
            search.nextIteration();
        }
        over |= search.shouldStop();
        if (!over) {
            addLane(lane.end);
        }
    }

    private void addLane(long start) {
        Lane lane = new Lane(planner.plan(), start);
        int position = lanes.size();
        while (position > 0 && lanes.get(position - 1).end > lane.end) {
            position--;
        }
        lanes.add(position, lane);
    }

    private synchronized void end() {
        over = true;
        notifyAll();
    }
}
