package org.packwright.solver.evolution;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;

/** A way of pairing. */
interface Matchmaker {
    /** Another member than the one at index {@code parent}, unless there is no other. */
    Individual partner(List<Individual> population, int parent, RandomGenerator random);

    static Matchmaker of(GeneticSettings settings) {
        return switch (settings.pairing()) {
            case PANMIXIA -> new Panmixia();
            case INBREEDING -> new Inbreeding();
            case OUTBREEDING -> new Outbreeding();
            case ASSORTATIVE -> new AssortativePairing();
        };
    }

    /** The other member of least cost. The search starts at random, so that ties do not always go to the same one. */
    static Individual cheapest(
            List<Individual> population, int parent, RandomGenerator random, ToDoubleFunction<Individual> cost) {
        int start = random.nextInt(population.size());
        int best = parent;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int step = 0; step < population.size(); step++) {
            int other = (start + step) % population.size();
            double otherCost = other == parent ? Double.POSITIVE_INFINITY : cost.applyAsDouble(population.get(other));
            if (otherCost < leastCost) {
                best = other;
                leastCost = otherCost;
            }
        }
        return population.get(best);
    }
}
