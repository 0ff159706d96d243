package org.packwright.model;

import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/**
 * Which algorithm runs, and until when: the first limit met stops it.
 *
 * @param seconds null for {@link #DEFAULT_SECONDS}, or for no time limit if iterations are given
 * @param target the efficiency that is good enough, above 0 and at most 1
 * @param seed with an iteration limit, the same seed gives the same layout on any number of threads
 * @param threads null for one per core
 */
public record SolverSettings(
        String algorithm,
        @Nullable Double seconds,
        @Nullable Long iterations,
        @Nullable Double target,
        long seed,
        @Nullable Integer threads,
        GeneticSettings genetic) {

    public static final double DEFAULT_SECONDS = 10;
    public static final SolverSettings DEFAULT =
            new SolverSettings("auto", null, null, null, 1, null, GeneticSettings.DEFAULT);

    private static final int MAX_THREADS = 256;

    public SolverSettings {
        if (seconds != null && !(seconds > 0)) {
            throw new InvalidValueException("time", "must be above 0 seconds, but is " + Decimals.format(seconds));
        }
        if (iterations != null && iterations < 1) {
            throw new InvalidValueException("iterations", "must be above 0, but is " + iterations);
        }
        if (target != null && !(target > 0 && target <= 1)) {
            throw new InvalidValueException(
                    "target", "must be above 0 and at most 1, but is " + Decimals.format(target));
        }
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new InvalidValueException("threads", "must be from 1 to " + MAX_THREADS + ", but is " + threads);
        }
    }

    /** The time limit in force, which is infinite if only iterations limit the run. */
    public double timeLimit() {
        Double given = seconds;
        if (given != null) {
            return given;
        }
        return iterations == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY;
    }

    public SolverSettings withAlgorithm(String newAlgorithm) {
        return new SolverSettings(newAlgorithm, seconds, iterations, target, seed, threads, genetic);
    }

    public SolverSettings withSeconds(@Nullable Double newSeconds) {
        return new SolverSettings(algorithm, newSeconds, iterations, target, seed, threads, genetic);
    }

    public SolverSettings withIterations(@Nullable Long newIterations) {
        return new SolverSettings(algorithm, seconds, newIterations, target, seed, threads, genetic);
    }

    public SolverSettings withTarget(@Nullable Double newTarget) {
        return new SolverSettings(algorithm, seconds, iterations, newTarget, seed, threads, genetic);
    }

    public SolverSettings withSeed(long newSeed) {
        return new SolverSettings(algorithm, seconds, iterations, target, newSeed, threads, genetic);
    }

    public SolverSettings withThreads(@Nullable Integer newThreads) {
        return new SolverSettings(algorithm, seconds, iterations, target, seed, newThreads, genetic);
    }

    public SolverSettings withGenetic(GeneticSettings newGenetic) {
        return new SolverSettings(algorithm, seconds, iterations, target, seed, threads, newGenetic);
    }
}
