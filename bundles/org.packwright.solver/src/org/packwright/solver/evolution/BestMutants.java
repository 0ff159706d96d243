package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** Searches around the fittest. */
final class BestMutants implements MutantPicker {
    @Override
    public List<Individual> rank(List<Individual> pool, RandomGenerator random) {
        return pool.stream().sorted(Individual.BEST_FIRST).toList();
    }
}
