package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.guillotine;
import static org.packwright.solver.sheets.Problems.piece;
import static org.packwright.solver.sheets.Problems.sheet;
import static org.packwright.solver.sheets.Problems.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.model.cutting.Pattern;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;

class SheetSearchTest {
    private static final SolverSettings BRIEF =
            SolverSettings.DEFAULT.withIterations(8L).withThreads(1);

    static IntStream seeds() {
        return IntStream.range(0, 10);
    }

    /** The larger jobs are searched in windows, and the smaller ones whole. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedGivesTheSameValidLayoutOnAnyNumberOfThreads(int seed) {
        Problem problem = Problems.random(seed, seed % 2 == 0, seed < 8 ? 3 : 300);
        Layout alone = solve(problem, BRIEF);
        Layout together = solve(problem, BRIEF.withThreads(3));
        assertEquals(List.of(), LayoutChecker.faults(alone));
        assertEquals(alone.sheets(), together.sheets());
        assertEquals(alone.unplaced(), together.unplaced());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everySnapshotIsValidAndKnowsItsEfficiency(int seed) {
        List<Snapshot> snapshots = new ArrayList<>();
        solve(Problems.random(100 + seed, seed % 2 == 0, 3), BRIEF, new SolveMonitor() {
            @Override
            public void improved(Snapshot snapshot) {
                snapshots.add(snapshot);
            }
        });
        assertFalse(snapshots.isEmpty());
        for (Snapshot snapshot : snapshots) {
            assertEquals(List.of(), LayoutChecker.faults(snapshot.layout()));
            assertEquals(snapshot.layout().efficiency(), snapshot.efficiency(), 1e-9);
        }
    }

    @Test
    void aLargeJobIsCompleteBeforeTheFirstIteration() {
        SplittableRandom random = new SplittableRandom(1);
        Piece[] pieces = Stream.generate(() -> Piece.of(random.nextInt(100, 1200), random.nextInt(80, 700))
                        .withQuantity(125))
                .limit(40)
                .toArray(Piece[]::new);
        Problem problem = guillotine(List.of(sheet("2800x2070")), pieces).withGap(new BigDecimal("3.2"));
        Layout layout = solve(problem, SolverSettings.DEFAULT.withSeconds(1e-9));
        assertTrue(layout.isComplete());
        assertEquals(0, layout.provenance().iterations());
        assertTrue(layout.efficiency() > 0.85, "yield " + layout.efficiency());
    }

    @Test
    void aSearchThatIsCancelledAtOnceStillHasAPlan() {
        Layout layout = solve(guillotine(List.of(sheet("100x100")), piece("30x30", 20_000)), BRIEF, new SolveMonitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertEquals(StopReason.CANCELLED, layout.provenance().stopReason());
        assertEquals(
                List.of(2222, 1),
                Pattern.of(layout).stream().map(Pattern::count).toList());
    }

    @Test
    void sheetsOfOnePatternGetTheSamePiecesOfASize() {
        Piece side = piece("50x100", 3);
        Layout layout = solve(guillotine(List.of(sheet("100x100")), side.withName("left"), side.withName("right")));
        assertEquals(List.of(3), Pattern.of(layout).stream().map(Pattern::count).toList());
    }
}
