package org.packwright.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Layout;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;

/**
 * One run of an algorithm: its clock, stop rules, threads and best layout. Any thread may ask {@link #shouldStop()}.
 * The rest is for the algorithm's own thread, which merges results in a fixed order so that runs can be repeated.
 */
public final class Search {
    /** Hears of each new best layout. */
    public interface Listener {
        void improved(double efficiency, Provenance provenance, Supplier<Layout> layout);
    }

    /** Keeps a target of 0.9 from being missed by a rounding error in an efficiency of exactly 0.9. */
    private static final double ROUNDING = 1e-12;

    /** Building and checking the result of a large set takes a while, which comes out of the time limit. */
    private static final double SECONDS_TO_CHECK_A_COPY = 2e-6;

    /** A shorter limit holds only once there is a layout, since a cold JVM may need this long for the first. */
    private static final double SECONDS_FOR_FIRST_LAYOUT = 0.5;

    private final SolverSettings settings;
    private final BooleanSupplier cancelled;
    private final Listener listener;
    private final Workers workers;
    private final long startNanos = System.nanoTime();
    private final List<String> remarks = new ArrayList<>();
    private final AtomicReference<StopReason> stopReason = new AtomicReference<>(StopReason.RUNNING);
    private volatile double timeLimit;
    private long iterations;
    private double efficiencyBound = 1;
    private volatile @Nullable Supplier<Layout> best;

    public Search(SolverSettings settings, BooleanSupplier cancelled, Listener listener) {
        this.settings = settings;
        this.cancelled = cancelled;
        this.listener = listener;
        this.timeLimit = settings.timeLimit();
        Integer threads = settings.threads();
        this.workers = new Workers(threads == null ? Runtime.getRuntime().availableProcessors() : threads);
    }

    /** Runs the algorithm to its end, and returns its best layout. */
    public Layout run(Algorithm algorithm, Problem problem) throws NoLayoutException {
        timeLimit -= Math.min(timeLimit / 3, problem.copies() * SECONDS_TO_CHECK_A_COPY);
        try {
            algorithm.run(problem, this);
        } catch (RuntimeException | VirtualMachineError e) {
            stopReason.set(StopReason.FAULT);
            if (best == null) {
                throw e;
            }
            remarks.add(e instanceof OutOfMemoryError ? "The search ran out of memory." : "The search failed: " + e);
        } finally {
            stop(StopReason.FINISHED);
            workers.close();
        }
        Supplier<Layout> result = best;
        if (result == null) {
            throw new NoLayoutException("no layout was found within the limits ("
                    + stopReason.get().description() + "); allow more time or more room");
        }
        Provenance provenance = provenance(stopReason.get());
        return result.get().withProvenance(provenance);
    }

    public SolverSettings settings() {
        return settings;
    }

    public Workers workers() {
        return workers;
    }

    /** Whether to give up the work in hand. Costs a look at the clock; ask at least every few milliseconds. */
    public boolean shouldStop() {
        if (stopReason.get() != StopReason.RUNNING) {
            return true;
        }
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            stop(StopReason.CANCELLED);
        } else if (seconds() >= (best == null ? Math.max(timeLimit, SECONDS_FOR_FIRST_LAYOUT) : timeLimit)) {
            stop(StopReason.TIME);
        }
        return stopReason.get() != StopReason.RUNNING;
    }

    /** Counts the start of an iteration, unless it is time to stop: {@code while (search.nextIteration())}. */
    public boolean nextIteration() {
        Long limit = settings.iterations();
        if (limit != null && iterations >= limit) {
            stop(StopReason.ITERATIONS);
        }
        if (shouldStop()) {
            return false;
        }
        iterations++;
        return true;
    }

    /**
     * Takes a layout that the algorithm ranks above all before it.
     *
     * @param complete whether it places every copy, without which it cannot meet the target
     * @param layout builds it, at any later time and on any thread, from data that no longer changes
     */
    public void improved(double efficiency, boolean complete, Supplier<Layout> layout) {
        best = layout;
        listener.improved(efficiency, provenance(StopReason.RUNNING), layout);
        Double target = settings.target();
        if (complete && target != null && efficiency >= target - ROUNDING) {
            stop(StopReason.TARGET);
        }
    }

    /** Records a proof that no layout is more efficient than this. */
    public void provedBound(double efficiency) {
        efficiencyBound = Math.min(efficiencyBound, efficiency);
    }

    /** Records a proof that the best layout cannot be bettered, and stops. */
    public void provedOptimal() {
        stopReason.set(StopReason.OPTIMAL);
    }

    /** Stops because nothing is left to try. */
    public void finish() {
        stop(StopReason.FINISHED);
    }

    /** Adds a sentence to the result. */
    public void remark(String sentence) {
        remarks.add(sentence);
    }

    private void stop(StopReason reason) {
        stopReason.compareAndSet(StopReason.RUNNING, reason);
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private Provenance provenance(StopReason reason) {
        return new Provenance(settings, seconds(), iterations, reason, efficiencyBound, remarks);
    }
}
