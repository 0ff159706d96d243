package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** The member at the greatest Hamming distance. */
final class Outbreeding implements Matchmaker {
    @Override
    public Individual partner(List<Individual> population, int parent, RandomGenerator random) {
        Individual own = population.get(parent);
        return Matchmaker.cheapest(population, parent, random, other -> -own.distanceTo(other));
    }
}
