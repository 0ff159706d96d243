package org.packwright.solver.auto.exact;

import java.util.function.BooleanSupplier;

/** Counts the steps of an exact search, and ends it when they are used up or the run is told to stop. */
public final class StepBudget {
    private static final int STEPS_BETWEEN_STOP_CHECKS = 20_000;

    private final BooleanSupplier shouldStop;
    private long limit;
    private long spent;
    private long nextStopCheck;

    public StepBudget(long limit, BooleanSupplier shouldStop) {
        this.limit = limit;
        this.shouldStop = shouldStop;
    }

    /** Returns whether the search may go on. */
    public boolean spend(int steps) {
        spent += steps;
        if (spent >= nextStopCheck) {
            nextStopCheck = spent + STEPS_BETWEEN_STOP_CHECKS;
            limit = shouldStop.getAsBoolean() ? 0 : limit;
        }
        return spent <= limit;
    }

    /** If so, a search that found nothing has proven nothing. */
    public boolean ranOut() {
        return spent > limit;
    }

    public long spent() {
        return spent;
    }
}
