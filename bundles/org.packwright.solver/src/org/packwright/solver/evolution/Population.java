package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The living individuals, best first, and the ways to keep them diverse. */
final class Population {
    private final List<Individual> members;

    Population(List<Individual> individuals) {
        members = new ArrayList<>(individuals);
        members.sort(Individual.BEST_FIRST);
    }

    List<Individual> members() {
        return members;
    }

    Individual best() {
        return members.get(0);
    }

    /** If the best and its clones make up more than this share, replaces the clones with as many newcomers. */
    void replaceClones(double limit, IntFunction<List<Individual>> newcomers) {
        Individual best = best();
        List<Individual> rest = members.subList(1, members.size());
        int clones = (int) rest.stream().filter(best::isCloneOf).count();
        if (clones > 0 && (clones + 1.0) / members.size() > limit) {
            rest.removeIf(best::isCloneOf);
            add(newcomers.apply(clones));
        }
    }

    void replaceWorst(List<Individual> newcomers) {
        members.subList(members.size() - newcomers.size(), members.size()).clear();
        add(newcomers);
    }

    private void add(List<Individual> newcomers) {
        members.addAll(newcomers);
        members.sort(Individual.BEST_FIRST);
    }
}
