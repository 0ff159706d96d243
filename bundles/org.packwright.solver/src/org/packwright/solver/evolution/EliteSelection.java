package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The best few, then a random choice of the others. Among equals, those earlier in the pool count as better. */
record EliteSelection(int elite) implements Selector {
    @Override
    public List<Individual> select(List<Individual> pool, int count, RandomGenerator random) {
        List<Individual> ranked = new ArrayList<>(pool);
        ranked.sort(Individual.BEST_FIRST);
        Genes.shuffle(ranked, elite, count, random);
        return new ArrayList<>(ranked.subList(0, count));
    }
}
