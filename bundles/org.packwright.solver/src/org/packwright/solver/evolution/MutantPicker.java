package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.model.GeneticSettings;

/** A way of choosing whose copies are mutated. */
interface MutantPicker {
    /** The whole pool in a new list, those to mutate first. */
    List<Individual> rank(List<Individual> pool, RandomGenerator random);

    /** Exactly {@code count} members; none comes twice before all have come once. */
    default List<Individual> pick(List<Individual> pool, int count, RandomGenerator random) {
        List<Individual> ranked = rank(pool, random);
        return IntStream.range(0, count)
                .mapToObj(index -> ranked.get(index % ranked.size()))
                .toList();
    }

    static MutantPicker of(GeneticSettings settings) {
        return switch (settings.mutantChoice()) {
            case RANDOM -> new RandomMutants();
            case BEST -> new BestMutants();
            case WORST -> new WorstMutants();
        };
    }
}
