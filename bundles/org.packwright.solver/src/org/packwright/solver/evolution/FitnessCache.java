package org.packwright.solver.evolution;

import java.util.Locale;

/**
 * Fitness by {@link Genome#fingerprint}, in 16 bytes a slot however long the orders are. A newcomer takes over its
 * slot. Should two orders ever share a fingerprint, one is misjudged; no layout is ever taken from here.
 */
final class FitnessCache {
    static final double MISSING = -1;

    private final long[] fingerprints;
    private final double[] fitnesses;
    private long lookups;
    private long hits;

    FitnessCache(int slots) {
        fingerprints = new long[slots];
        fitnesses = new double[slots];
    }

    double get(long fingerprint) {
        lookups++;
        int slot = slotOf(fingerprint);
        if (fingerprints[slot] != fingerprint) {
            return MISSING;
        }
        hits++;
        return fitnesses[slot];
    }

    void put(long fingerprint, double fitness) {
        int slot = slotOf(fingerprint);
        fingerprints[slot] = fingerprint;
        fitnesses[slot] = fitness;
    }

    String summary() {
        double percent = lookups == 0 ? 0 : 100.0 * hits / lookups;
        return String.format(Locale.ROOT, "Fitness cache: %d hits in %d lookups (%.1f %%).", hits, lookups, percent);
    }

    private int slotOf(long fingerprint) {
        return Math.floorMod(fingerprint, fingerprints.length);
    }
}
