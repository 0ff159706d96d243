package org.packwright.solver.evolution;

import java.util.Arrays;
import java.util.Comparator;

/**
 * An order of the copies, never changed once it is here.
 *
 * @param fitness the efficiency of its layout, or 0 if it has none within the limits
 */
record Individual(int[] genes, double fitness) {
    static final Comparator<Individual> BEST_FIRST = (first, second) -> Double.compare(second.fitness, first.fitness);

    boolean isCloneOf(Individual other) {
        return Arrays.equals(genes, other.genes);
    }

    /** The Hamming distance: the number of positions at which the two differ. */
    int distanceTo(Individual other) {
        int distance = 0;
        for (int position = 0; position < genes.length; position++) {
            distance += genes[position] == other.genes[position] ? 0 : 1;
        }
        return distance;
    }
}
