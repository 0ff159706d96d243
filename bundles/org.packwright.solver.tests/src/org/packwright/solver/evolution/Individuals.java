package org.packwright.solver.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Individuals for the tests of the operators. */
final class Individuals {
    private Individuals() {}

    static Individual of(double fitness, int... genes) {
        return new Individual(genes, fitness);
    }

    /** Each with genes of its own. */
    static List<Individual> withFitness(double... fitnesses) {
        return IntStream.range(0, fitnesses.length)
                .mapToObj(index -> of(fitnesses[index], index))
                .toList();
    }

    static List<Individual> random(int count, RandomGenerator random) {
        return Stream.generate(() -> of(random.nextDouble(), order(8, random)))
                .limit(count)
                .toList();
    }

    static int[] order(int length, RandomGenerator random) {
        int[] genes = IntStream.range(0, length).toArray();
        for (int position = 1; position < length; position++) {
            Genes.swap(genes, position, random.nextInt(position + 1));
        }
        return genes;
    }

    static List<Double> fitnesses(List<Individual> individuals) {
        return individuals.stream().map(Individual::fitness).toList();
    }

    static boolean isPermutation(int[] genes) {
        return Arrays.equals(
                IntStream.range(0, genes.length).toArray(),
                IntStream.of(genes).sorted().toArray());
    }
}
