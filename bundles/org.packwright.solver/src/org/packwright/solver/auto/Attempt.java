package org.packwright.solver.auto;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.beam.Beam;
import org.packwright.solver.engine.Packing;

/**
 * One piece of search. Work is counted, roughly in nanoseconds, and never read from a clock, so runs can be repeated.
 *
 * @param expectedWork a guess, which only decides when the outcome is looked at
 * @param job runs on any thread, with that thread's beam, and touches nothing that others change
 */
record Attempt(long expectedWork, Function<Beam, Outcome> job) {

    /** Accounts for planning that led to nothing, so that it counts towards an iteration limit. */
    static Attempt spent(long work) {
        return new Attempt(work, beam -> new Outcome(null, work, () -> {}));
    }

    /**
     * What an attempt found.
     *
     * @param packing a complete one, which need not be better than the best so far
     * @param feedback lets the strategy learn; run in a fixed order and never beside other planning
     */
    record Outcome(@Nullable Packing packing, long work, Runnable feedback) {}
}
