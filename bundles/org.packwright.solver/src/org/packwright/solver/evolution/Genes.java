package org.packwright.solver.evolution;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** The small steps that the operators share. */
final class Genes {
    private Genes() {}

    static void swap(int[] genes, int first, int second) {
        int gene = genes[first];
        genes[first] = genes[second];
        genes[second] = gene;
    }

    /** A random index below {@code size} that differs from the one given, unless there is no other. */
    static int otherThan(int index, int size, RandomGenerator random) {
        if (size == 1) {
            return index;
        }
        int other = random.nextInt(size - 1);
        return other < index ? other : other + 1;
    }

    /** Moves a random choice of those at or after {@code from} to the positions from there up to {@code to}. */
    static void shuffle(List<Individual> individuals, int from, int to, RandomGenerator random) {
        for (int position = from; position < to; position++) {
            Collections.swap(individuals, position, position + random.nextInt(individuals.size() - position));
        }
    }
}
