package org.packwright.solver.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

class AutoPropertiesTest {
    private static final SolverSettings BRIEF = SolverSettings.DEFAULT.withIterations(12L);

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLayoutIsValidAndNoWorseThanTheOneBefore(long seed) throws NoLayoutException {
        List<Snapshot> snapshots = new ArrayList<>();
        Layout last = Solver.solve(RandomProblems.of(seed), BRIEF, new SolveMonitor() {
            @Override
            public void improved(Snapshot snapshot) {
                snapshots.add(snapshot);
            }
        });
        double efficiency = 0;
        for (Snapshot snapshot : snapshots) {
            assertEquals(List.of(), LayoutChecker.faults(snapshot.layout()));
            assertEquals(snapshot.layout().efficiency(), snapshot.efficiency(), 1e-4);
            assertTrue(snapshot.efficiency() >= efficiency);
            efficiency = snapshot.efficiency();
        }
        assertEquals(snapshots.get(snapshots.size() - 1).layout().sheets(), last.sheets());
        assertTrue(last.efficiency() <= last.provenance().efficiencyBound() + 1e-12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedGivesTheSamePlacementsOnAnyNumberOfThreads(long seed) throws NoLayoutException {
        Problem problem = RandomProblems.of(seed);
        Layout alone = Solver.solve(problem, BRIEF.withSeed(seed).withThreads(1));
        Layout together = Solver.solve(problem, BRIEF.withSeed(seed).withThreads(2 + (int) seed % 3));
        assertEquals(alone.sheets(), together.sheets());
        assertEquals(alone.provenance().iterations(), together.provenance().iterations());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void neitherScaleNorRowOrderMatters(long seed) throws NoLayoutException {
        Problem problem = RandomProblems.of(seed).withGoal(Goal.Box.UNLIMITED);
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : problem.pieces()) {
            changed.add(Piece.of(piece.width().movePointRight(3), piece.height().movePointRight(3))
                    .withQuantity(piece.quantity())
                    .withRotation(piece.rotation()));
        }
        Collections.shuffle(changed, new Random(seed));
        Problem scaled = problem.withPieces(changed)
                .withGap(problem.gap().movePointRight(3))
                .withMargin(problem.margin().movePointRight(3));
        BigDecimal expected = Solver.solve(problem, BRIEF).area().movePointRight(6);
        assertEquals(0, expected.compareTo(Solver.solve(scaled, BRIEF).area()));
    }
}
