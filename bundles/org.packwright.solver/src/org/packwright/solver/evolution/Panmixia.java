package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** Any other member, at random. */
final class Panmixia implements Matchmaker {
    @Override
    public Individual partner(List<Individual> population, int parent, RandomGenerator random) {
        return population.get(Genes.otherThan(parent, population.size(), random));
    }
}
