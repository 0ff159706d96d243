package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Each survivor is the better of two random members; a member may win more than once. */
final class TournamentSelection implements Selector {
    @Override
    public List<Individual> select(List<Individual> pool, int count, RandomGenerator random) {
        List<Individual> winners = new ArrayList<>(count);
        while (winners.size() < count) {
            int drawn = random.nextInt(pool.size());
            Individual first = pool.get(drawn);
            Individual second = pool.get(Genes.otherThan(drawn, pool.size(), random));
            winners.add(second.fitness() > first.fitness() ? second : first);
        }
        return winners;
    }
}
