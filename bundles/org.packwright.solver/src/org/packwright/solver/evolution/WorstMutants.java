package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** Gives the least fit another chance. */
final class WorstMutants implements MutantPicker {
    @Override
    public List<Individual> rank(List<Individual> pool, RandomGenerator random) {
        return pool.stream().sorted(Individual.BEST_FIRST.reversed()).toList();
    }
}
