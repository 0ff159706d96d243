package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** The member with the nearest fitness; a clone only if all are clones. */
final class AssortativePairing implements Matchmaker {
    @Override
    public Individual partner(List<Individual> population, int parent, RandomGenerator random) {
        Individual own = population.get(parent);
        return Matchmaker.cheapest(
                population,
                parent,
                random,
                other -> own.isCloneOf(other) ? Double.MAX_VALUE : Math.abs(own.fitness() - other.fitness()));
    }
}
