package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;

/** Makes the next generation: pairing, crossover, mutation and selection. */
final class Breeder {
    private final GeneticSettings settings;
    private final Evaluator evaluator;
    private final RandomGenerator random;
    private final Matchmaker matchmaker;
    private final MutantPicker picker;
    private final Mutator mutator;
    private final Selector selector;

    Breeder(GeneticSettings settings, Evaluator evaluator, RandomGenerator random) {
        this.settings = settings;
        this.evaluator = evaluator;
        this.random = random;
        matchmaker = Matchmaker.of(settings);
        picker = MutantPicker.of(settings);
        mutator = Mutator.of(settings);
        selector = Selector.of(settings);
    }

    Population next(Population parents) {
        // The young come first and so win ties, which lets the population drift across orders of equal fitness.
        List<Individual> pool = new ArrayList<>(parents.members());
        pool.addAll(0, evaluator.evaluate(children(parents.members())));
        pool.addAll(0, evaluator.evaluate(mutants(pool)));
        return new Population(selector.select(pool, settings.population(), random));
    }

    private List<int[]> children(List<Individual> parents) {
        List<int[]> children = new ArrayList<>();
        for (int pair = 0; pair < settings.pairs() && !evaluator.shouldStop(); pair++) {
            int parent = random.nextInt(parents.size());
            Individual partner = matchmaker.partner(parents, parent, random);
            children.addAll(OrderCrossover.children(parents.get(parent).genes(), partner.genes(), random));
        }
        return children;
    }

    private List<int[]> mutants(List<Individual> pool) {
        return picker.pick(pool, settings.mutants(), random).stream()
                .takeWhile(original -> !evaluator.shouldStop())
                .map(original -> mutator.mutant(original.genes(), random))
                .toList();
    }
}
