package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;
import org.packwright.solver.AlgorithmInfo;

/** Descents from random orders, one after another. */
public final class Descent extends OrderSearch {
    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo(
                "descent", "Swaps pieces in the order while that helps, then starts anew.", false, List.of());
    }

    @Override
    void search(Evaluator evaluator, GeneticSettings settings, RandomGenerator random) {
        SwapDescent descent = new SwapDescent(evaluator);
        do {
            descent.from(evaluator.random(1, random).get(0));
        } while (evaluator.nextIteration());
    }
}
