package org.packwright.sprites.pack;

import org.packwright.model.SolverSettings;

/** How long the search for an atlas goes on. */
final class Effort {
    static final double DEFAULT_SECONDS = 1;

    /** Work is counted, not timed, so that a busy machine makes the same atlas. This is under a second of it. */
    private static final long DEFAULT_ITERATIONS = 200;

    /** An iteration of the search on sheets does about as much work as this many on one page. */
    private static final double SHEET_ITERATION = 100;

    private Effort() {}

    /** An iteration of the other algorithms takes longer the more sprites there are, so they get the clock. */
    static SolverSettings withDefaultLimit(SolverSettings settings) {
        if (settings.seconds() != null || settings.iterations() != null) {
            return settings;
        }
        return settings.algorithm().equals(SolverSettings.DEFAULT.algorithm())
                ? settings.withIterations(DEFAULT_ITERATIONS)
                : settings.withSeconds(DEFAULT_SECONDS);
    }

    /** The limits for one of several searches. */
    static SolverSettings share(SolverSettings settings, double fraction) {
        return scaled(settings, fraction, fraction);
    }

    /** Only the default algorithm packs sheets, so it deals the pictures out, whichever packs the pages. */
    static SolverSettings shareForSheets(SolverSettings settings, double fraction) {
        return scaled(settings, fraction, fraction / SHEET_ITERATION).withAlgorithm(SolverSettings.DEFAULT.algorithm());
    }

    private static SolverSettings scaled(SolverSettings settings, double timeFactor, double iterationFactor) {
        Double seconds = settings.seconds();
        Long iterations = settings.iterations();
        return settings.withSeconds(seconds == null ? null : Double.valueOf(seconds * timeFactor))
                .withIterations(
                        iterations == null ? null : Long.valueOf((long) Math.ceil(iterations * iterationFactor)));
    }
}
