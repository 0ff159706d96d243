package org.packwright.solver.sheets;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** One of the independent searches of a job. It has its own random numbers, so any thread may run it. */
final class Lane {
    private final Job job;
    private final boolean sliced;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private final Effort effort;
    private final Reworker reworker;
    private @Nullable Squeezer squeezer;

    /** @param sliced whether the lane keeps to guillotine cuts */
    Lane(Job job, boolean sliced, SplittableRandom random, BooleanSupplier stopped) {
        this.job = job;
        this.sliced = sliced;
        this.random = random;
        this.stopped = stopped;
        this.effort = new Effort(stopped);
        this.reworker = new Reworker(job, sliced, effort, random);
    }

    Plan construct(int trials) {
        return Greedy.varied(job, trials, random, stopped);
    }

    Plan squeeze(Plan best, long leastCost, long steps) {
        Squeezer current = squeezer;
        if (current == null) {
            current = new Squeezer(job, sliced, effort, random);
            squeezer = current;
        }
        effort.allow(steps);
        return current.improve(best, leastCost);
    }

    Optional<Plan.Exchange> rework(Plan plan, Window window, Aim aim, long steps) {
        if (window.sheets().isEmpty() || stopped.getAsBoolean()) {
            return Optional.empty();
        }
        effort.allow(steps);
        return reworker.load(plan, window) ? Optional.of(reworker.improve(window, aim)) : Optional.empty();
    }
}
