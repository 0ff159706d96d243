package org.packwright.solver.sheets;

import java.util.function.BooleanSupplier;

/**
 * Counts the work of one lane, in steps of very roughly a nanosecond. Rounds end by this count and not by the clock, so
 * that a run can be repeated.
 */
final class Effort {
    private static final long STEPS_BETWEEN_STOP_CHECKS = 100_000;

    private final BooleanSupplier stopped;
    private long allowed;
    private long spent;
    private long nextCheck;

    Effort(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    void allow(long steps) {
        allowed = steps;
        spent = 0;
        nextCheck = 0;
    }

    void spend(long steps) {
        spent += steps;
    }

    boolean remains() {
        if (spent >= nextCheck) {
            nextCheck = spent + STEPS_BETWEEN_STOP_CHECKS;
            allowed = stopped.getAsBoolean() ? 0 : allowed;
        }
        return spent < allowed;
    }

    /** From 0 to 1. */
    double progress() {
        return spent >= allowed ? 1 : spent / (double) allowed;
    }
}
