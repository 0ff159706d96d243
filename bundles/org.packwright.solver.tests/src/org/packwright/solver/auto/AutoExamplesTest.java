package org.packwright.solver.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;

class AutoExamplesTest {
    private static final SolverSettings SETTINGS = SolverSettings.DEFAULT.withIterations(2000L);

    @Test
    void decimalsAddUpExactly() throws NoLayoutException {
        List<Piece> pieces = List.of(piece("0.1", "1"), piece("0.2", "1"));
        assertEquals("0.3 x 1", box(Problem.of(pieces).withGoal(new Goal.Strip(new BigDecimal("0.3")))));
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "1000, 12000000"})
    void findsTheSameBoxAtAnyScale(long scale, long area) throws NoLayoutException {
        List<Piece> pieces =
                List.of(Piece.of(3 * scale, 2 * scale), Piece.of(3 * scale, scale), Piece.of(scale, 3 * scale));
        assertEquals(area, Solver.solve(Problem.of(pieces), SETTINGS).area().longValueExact());
    }

    @Test
    void prefersTheSquarestOfEqualAreas() throws NoLayoutException {
        assertEquals("128 x 128", box(Problem.of(List.of(Piece.of(32, 32).withQuantity(16)))));
        assertEquals("60 x 60", box(Problem.of(List.of(Piece.of(20, 5).withQuantity(36)))));
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 4096})
    void aHigherLimitGivesNoLargerPowerOfTwoSquare(int limit) throws NoLayoutException {
        Goal goal = new Goal.Box(BigDecimal.valueOf(limit), BigDecimal.valueOf(limit), null, true, true);
        assertEquals("128 x 128", box(Problem.of(List.of(Piece.of(100, 20))).withGoal(goal)));
        assertEquals(
                "128 x 128",
                box(Problem.of(List.of(Piece.of(60, 60).withQuantity(4)))
                        .withGoal(goal)
                        .withGap(BigDecimal.valueOf(2))));
    }

    @Test
    void theGapLiesOnlyBetweenPieces() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(31, 64).withQuantity(2))).withGap(BigDecimal.valueOf(2));
        assertEquals("64 x 64", box(problem.withGoal(within(64, 64))));
    }

    @Test
    void namesEveryPieceThatCannotFit() {
        List<Piece> pieces = List.of(Piece.of(70, 10).withName("wide"), Piece.of(10, 10), Piece.of(10, 90));
        NoLayoutException error = assertThrows(
                NoLayoutException.class, () -> box(Problem.of(pieces).withGoal(within(64, 80))));
        assertEquals("""
                2 pieces cannot fit the limits:
                  piece wide (70 x 10) is wider than 64; it would fit if it could be turned
                  piece 3 (10 x 90) is taller than 80""", error.getMessage());
    }

    @Test
    void searchesLimitsThatOnlyAPinwheelMeets() throws NoLayoutException {
        List<Piece> pieces = List.of(
                Piece.of(7, 3).withQuantity(2),
                Piece.of(3, 7).withQuantity(2),
                Piece.of(4, 2).withQuantity(2));
        assertEquals("10 x 10", box(Problem.of(pieces).withGoal(within(10, 10))));
    }

    @Test
    void saysWhenNoLayoutExists() {
        Problem problem = Problem.of(List.of(Piece.of(6, 6).withQuantity(2))).withGoal(within(10, 10));
        assertTrue(assertThrows(NoLayoutException.class, () -> box(problem))
                .getMessage()
                .startsWith("no layout exists"));
    }

    @Test
    void aPieceAsWideAsTheStripFitsWhateverItsDecimals() throws NoLayoutException {
        List<Piece> pieces =
                List.of(piece("1.333333333333333", "0.777777777777777"), piece("0.5", "0.100000000000001"));
        Problem problem = Problem.of(pieces).withGoal(new Goal.Strip(new BigDecimal("1.333333333333333")));
        Layout layout = Solver.solve(problem, SETTINGS);
        assertEquals(0.877778, layout.sheets().get(0).size().height().doubleValue(), 1e-6);
        assertNotEquals(StopReason.OPTIMAL, layout.provenance().stopReason(), "a rounded grid proves nothing");
    }

    @Test
    void tinyPiecesGoAroundAHugeOne() throws NoLayoutException {
        List<Piece> pieces = new ArrayList<>(RandomProblems.pieces(1, 200, 1, 9));
        pieces.add(Piece.of(1_000_000, 1_000_000));
        Layout layout = Solver.solve(Problem.of(pieces), SETTINGS);
        assertEquals(1_000_009_000_000L, layout.area().longValueExact());
    }

    @Test
    void thousandsOfCopiesOfAFewSizesLeaveLittleWaste() throws NoLayoutException {
        List<Piece> pieces = List.of(
                Piece.of(37, 23).withQuantity(3000),
                Piece.of(51, 17).withQuantity(2000),
                Piece.of(200, 1).withQuantity(500));
        Layout layout = Solver.solve(Problem.of(pieces).withRotate(true), SETTINGS.withTarget(0.995));
        assertTrue(layout.efficiency() >= 0.995, () -> "efficiency " + layout.efficiency());
    }

    private static Piece piece(String width, String height) {
        return Piece.of(new BigDecimal(width), new BigDecimal(height));
    }

    private static Goal within(int width, int height) {
        return new Goal.Box(BigDecimal.valueOf(width), BigDecimal.valueOf(height), null, false, false);
    }

    private static String box(Problem problem) throws NoLayoutException {
        return Solver.solve(problem, SETTINGS).sheets().get(0).size().toString();
    }
}
