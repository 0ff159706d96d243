package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;
import org.packwright.solver.AlgorithmInfo;

/** The genetic algorithm, with a descent from its best member on stagnation. */
public final class Hybrid extends Genetic {
    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo(
                "hybrid",
                "Genetic, with a descent whenever it stagnates.",
                false,
                super.info().optionKeys());
    }

    @Override
    void search(Evaluator evaluator, GeneticSettings settings, RandomGenerator random) {
        new Evolution(settings, evaluator, random, new SwapDescent(evaluator)::from).run();
    }
}
