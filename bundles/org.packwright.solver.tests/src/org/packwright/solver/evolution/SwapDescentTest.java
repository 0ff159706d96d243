package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;

class SwapDescentTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void endsAtAnOrderThatNoSwapImproves(int seed) throws NoLayoutException {
        Search search = new Search(
                SolverSettings.DEFAULT.withIterations(Long.MAX_VALUE).withThreads(1),
                () -> false,
                (efficiency, provenance, layout) -> {});
        Evaluator evaluator = new Evaluator(new BoxTask(RandomProblems.plain(12, seed)), search);
        Individual start = evaluator.random(1, new SplittableRandom(seed)).get(0);

        Individual end = new SwapDescent(evaluator).from(start);

        assertTrue(end.fitness() > start.fitness());
        for (int first = 0; first < 12; first++) {
            for (int second = 0; second < first; second++) {
                int[] neighbour = end.genes().clone();
                Genes.swap(neighbour, first, second);
                assertTrue(evaluator.evaluate(List.of(neighbour)).get(0).fitness() <= end.fitness());
            }
        }
    }
}
