package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.GeneticOptions;
import org.packwright.model.text.SolverOption;
import org.packwright.solver.AlgorithmInfo;

/** The genetic algorithm of D. A. Pligin (bachelor's thesis, Kuban State University, 2019). */
public class Genetic extends OrderSearch {
    /** Bounds the memory of a generation, and the time between two chances to stop. */
    private static final long MAX_GENES = 5_000_000;

    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo(
                "genetic",
                "Evolves the order in which the pieces are placed.",
                false,
                GeneticOptions.ALL.stream().map(SolverOption::key).toList());
    }

    @Override
    public void validate(Problem problem, SolverSettings settings) {
        super.validate(problem, settings);
        GeneticSettings genetic = settings.genetic();
        long pool = genetic.population() + 2L * genetic.pairs() + genetic.mutants();
        if (pool * problem.copies() > MAX_GENES) {
            throw new InvalidValueException(
                    "population",
                    "with its children and mutants must be at most " + MAX_GENES / problem.copies() + " for "
                            + problem.copies() + " copies, but is " + pool);
        }
    }

    @Override
    void search(Evaluator evaluator, GeneticSettings settings, RandomGenerator random) {
        new Evolution(settings, evaluator, random, best -> best).run();
    }
}
