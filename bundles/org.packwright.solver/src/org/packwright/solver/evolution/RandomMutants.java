package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Gives every member the same chance. */
final class RandomMutants implements MutantPicker {
    @Override
    public List<Individual> rank(List<Individual> pool, RandomGenerator random) {
        List<Individual> shuffled = new ArrayList<>(pool);
        Genes.shuffle(shuffled, 0, shuffled.size(), random);
        return shuffled;
    }
}
