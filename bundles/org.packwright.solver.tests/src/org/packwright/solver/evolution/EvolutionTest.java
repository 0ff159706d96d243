package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.MutantChoice;
import org.packwright.model.GeneticSettings.Mutation;
import org.packwright.model.GeneticSettings.Pairing;
import org.packwright.model.GeneticSettings.Selection;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;

class EvolutionTest {
    private static final Problem PROBLEM = RandomProblems.plain(14, 1);
    private static final GeneticSettings SMALL =
            GeneticSettings.DEFAULT.withPopulation(8).withStagnation(3);

    static Stream<GeneticSettings> combinations() {
        return Stream.of(Pairing.values())
                .map(SMALL::withPairing)
                .flatMap(settings -> Stream.of(MutantChoice.values()).map(settings::withMutantChoice))
                .flatMap(settings -> Stream.of(Mutation.values()).map(settings::withMutation))
                .flatMap(settings -> Stream.of(Selection.values()).map(settings::withSelection));
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everyCombinationOfOperatorsReturnsTheBestItEverSaw(GeneticSettings genetic) throws NoLayoutException {
        List<Double> efficiencies = new ArrayList<>();
        Layout layout = Solver.solve(PROBLEM, settings("hybrid", genetic), new SolveMonitor() {
            @Override
            public void improved(Snapshot snapshot) {
                efficiencies.add(snapshot.efficiency());
            }
        });
        assertEquals(efficiencies.stream().sorted().toList(), efficiencies);
        assertEquals(Collections.max(efficiencies), layout.efficiency(), 1e-12);
    }

    @Test
    void aPopulationOfOneWorks() throws NoLayoutException {
        Layout layout = Solver.solve(PROBLEM, settings("hybrid", SMALL.withPopulation(1)));
        assertEquals(StopReason.ITERATIONS, layout.provenance().stopReason());
    }

    @Test
    void withBothRemediesOffOnlyChildrenAndMutantsAreEvaluated() throws NoLayoutException {
        GeneticSettings neither = SMALL.withSelection(Selection.TOURNAMENT)
                .withPairs(2)
                .withMutants(5)
                .withInject(0)
                .withCloneLimit(1);
        int bred = 8 + 40 * (2 * 2 + 5);
        assertEquals(bred, lookups(neither));
        assertTrue(lookups(neither.withInject(4)) > bred);
        assertTrue(lookups(neither.withCloneLimit(0.2)) > bred);
    }

    @Test
    void stagnationCallsTheImproverAndItsResultJoinsThePopulation() throws NoLayoutException {
        Search search = new Search(settings("hybrid", SMALL), () -> false, (efficiency, provenance, layout) -> {});
        List<Double> offered = new ArrayList<>();
        UnaryOperator<Individual> improver = best -> {
            offered.add(best.fitness());
            return new Individual(best.genes(), 2);
        };
        new Evolution(SMALL, new Evaluator(new BoxTask(PROBLEM), search), new SplittableRandom(1), improver).run();
        assertTrue(offered.get(0) < 1);
        assertEquals(2, offered.get(1));
    }

    @Test
    void aPopulationThatWouldFillTheMemoryIsRefused() {
        SolverSettings settings = settings("genetic", SMALL.withPopulation(10_000));
        InvalidValueException error = assertThrows(
                InvalidValueException.class, () -> Solver.validate(RandomProblems.plain(1000, 1), settings));
        assertEquals("population", error.field());
    }

    private static int lookups(GeneticSettings genetic) throws NoLayoutException {
        String remark = Solver.solve(PROBLEM, settings("genetic", genetic))
                .provenance()
                .remarks()
                .get(0);
        return Integer.parseInt(remark.replaceAll(".* in (\\d+) lookups.*", "$1"));
    }

    private static SolverSettings settings(String algorithm, GeneticSettings genetic) {
        return SolverSettings.DEFAULT
                .withAlgorithm(algorithm)
                .withIterations(40L)
                .withThreads(1)
                .withGenetic(genetic);
    }
}
