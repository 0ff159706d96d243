package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

/** What genetic, hybrid, descent and height-sort all promise. The solver checks every layout that it returns. */
class ClassicAlgorithmsTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"genetic", "hybrid", "descent", "height-sort"})
    @interface ForEachAlgorithm {}

    @ForEachAlgorithm
    void aSeedGivesTheSamePlacementsOnAnyNumberOfThreads(String algorithm) {
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = RandomProblems.varied(seed);
            SolverSettings settings = settings(algorithm, 8).withSeed(seed);
            assertEquals(sheets(problem, settings.withThreads(1)), sheets(problem, settings.withThreads(3)));
        }
    }

    @ForEachAlgorithm
    void stopsAtTheTarget(String algorithm) throws NoLayoutException {
        Layout layout = Solver.solve(
                RandomProblems.plain(30, 1), settings(algorithm, 5000).withTarget(0.9));
        assertEquals(StopReason.TARGET, layout.provenance().stopReason());
        assertTrue(layout.efficiency() >= 0.9);
    }

    @ForEachAlgorithm
    void cancellingKeepsTheBest(String algorithm) throws NoLayoutException {
        AtomicBoolean found = new AtomicBoolean();
        Layout layout = Solver.solve(RandomProblems.plain(300, 1), settings(algorithm, 1_000_000), new SolveMonitor() {
            @Override
            public boolean isCancelled() {
                return found.get();
            }

            @Override
            public void improved(Snapshot snapshot) {
                found.set(true);
            }
        });
        assertEquals(StopReason.CANCELLED, layout.provenance().stopReason());
        assertEquals(300, layout.sheets().get(0).placements().size());
    }

    @ForEachAlgorithm
    void aTinySetEndsOnceNothingIsLeftToTry(String algorithm) throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(3, 3), Piece.of(2, 2), Piece.of(1, 1)));
        Layout layout = Solver.solve(problem, settings(algorithm, 1_000_000));
        assertEquals(StopReason.FINISHED, layout.provenance().stopReason());
        assertEquals(15, layout.area().intValueExact());
    }

    @ForEachAlgorithm
    void aSinglePieceIsOptimal(String algorithm) throws NoLayoutException {
        Layout layout = Solver.solve(Problem.of(List.of(Piece.of(3, 2))), settings(algorithm, 1_000_000));
        assertEquals(StopReason.OPTIMAL, layout.provenance().stopReason());
    }

    @ForEachAlgorithm
    void saysSoWhenNoLayoutIsFound(String algorithm) {
        Goal limits = new Goal.Box(BigDecimal.valueOf(4), BigDecimal.valueOf(4), null, false, false);
        Problem problem = Problem.of(List.of(Piece.of(3, 3), Piece.of(2, 2))).withGoal(limits);
        Exception error = assertThrows(NoLayoutException.class, () -> Solver.solve(problem, settings(algorithm, 9)));
        assertTrue(error.getMessage().startsWith("no layout was found within the limits"), error.getMessage());
    }

    @ForEachAlgorithm
    void refusesASetThatIsTooLargeAndNamesTheRemedy(String algorithm) {
        Problem problem = Problem.of(List.of(Piece.of(3, 2).withQuantity(50_000)));
        Exception error =
                assertThrows(InvalidValueException.class, () -> Solver.validate(problem, settings(algorithm, 1)));
        assertTrue(error.getMessage().endsWith("copies, but the set has 50000; use auto"), error.getMessage());
    }

    private static List<Sheet> sheets(Problem problem, SolverSettings settings) {
        try {
            return Solver.solve(problem, settings).sheets();
        } catch (NoLayoutException e) {
            return List.of();
        }
    }

    private static SolverSettings settings(String algorithm, long iterations) {
        return SolverSettings.DEFAULT
                .withAlgorithm(algorithm)
                .withIterations(iterations)
                .withGenetic(GeneticSettings.DEFAULT.withStagnation(2));
    }
}
