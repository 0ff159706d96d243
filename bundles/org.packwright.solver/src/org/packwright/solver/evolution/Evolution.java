package org.packwright.solver.evolution;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;

/** One run of a population: generation after generation, with the remedies for clones and stagnation. */
final class Evolution {
    private final GeneticSettings settings;
    private final Evaluator evaluator;
    private final RandomGenerator random;
    private final UnaryOperator<Individual> improver;

    /** @param improver tries to better the best member on stagnation */
    Evolution(
            GeneticSettings settings, Evaluator evaluator, RandomGenerator random, UnaryOperator<Individual> improver) {
        this.settings = settings;
        this.evaluator = evaluator;
        this.random = random;
        this.improver = improver;
    }

    void run() {
        Breeder breeder = new Breeder(settings, evaluator, random);
        Population population = new Population(evaluator.random(settings.population(), random));
        double peak = population.best().fitness();
        int withoutGain = 0;
        while (evaluator.nextIteration()) {
            population = breeder.next(population);
            population.replaceClones(settings.cloneLimit(), count -> evaluator.random(count, random));
            boolean gained = population.best().fitness() > peak;
            withoutGain = gained ? 0 : withoutGain + 1;
            if (withoutGain == settings.stagnation()) {
                revive(population);
                withoutGain = 0;
            }
            peak = withoutGain == 0 ? population.best().fitness() : peak;
        }
    }

    private void revive(Population population) {
        Individual best = population.best();
        Individual improved = improver.apply(best);
        population.replaceWorst(evaluator.random(settings.inject(), random));
        if (improved.fitness() > best.fitness()) {
            population.replaceWorst(List.of(improved));
        }
    }
}
