package org.packwright.solver.evolution;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;

/** What the algorithms that search over orders have in common. */
abstract class OrderSearch implements Algorithm {
    /** Decoding takes time in the square of the copies; past this, a single generation takes many seconds. */
    private static final int MAX_COPIES = 10_000;

    abstract void search(Evaluator evaluator, GeneticSettings settings, RandomGenerator random);

    @Override
    public void validate(Problem problem, SolverSettings settings) {
        if (problem.copies() > MAX_COPIES) {
            throw new InvalidValueException(
                    "algorithm",
                    info().id() + " packs at most " + MAX_COPIES + " copies, but the set has " + problem.copies()
                            + "; use auto");
        }
    }

    @Override
    public void run(Problem problem, Search search) throws NoLayoutException {
        Evaluator evaluator = new Evaluator(new BoxTask(problem), search);
        SolverSettings settings = search.settings();
        search(evaluator, settings.genetic(), new SplittableRandom(settings.seed()));
        search.remark(evaluator.cacheSummary());
    }
}
