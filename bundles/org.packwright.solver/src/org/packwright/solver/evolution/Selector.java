package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;

/** A kind of selection. */
interface Selector {
    /** A new list of {@code count} members of the pool, which has at least that many. */
    List<Individual> select(List<Individual> pool, int count, RandomGenerator random);

    static Selector of(GeneticSettings settings) {
        return switch (settings.selection()) {
            case ELITE -> new EliteSelection(settings.elite());
            case TOURNAMENT -> new TournamentSelection();
        };
    }
}
