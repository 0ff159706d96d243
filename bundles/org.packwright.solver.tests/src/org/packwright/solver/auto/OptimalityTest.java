package org.packwright.solver.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Rotation;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.solver.auto.exact.ExactSearch;
import org.packwright.solver.auto.exact.Frame;
import org.packwright.solver.auto.exact.Pace;
import org.packwright.solver.auto.exact.StepBudget;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Shapes;

class OptimalityTest {
    static LongStream seeds() {
        return LongStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bruteForceFindsNothingSmallerThanAnOptimalLayout(long seed) throws NoLayoutException {
        Problem problem = tinyProblem(seed);
        Layout layout = Solver.solve(problem, SolverSettings.DEFAULT.withIterations(5000L));
        assertEquals(StopReason.OPTIMAL, layout.provenance().stopReason());
        int area = layout.area().intValueExact();
        for (int width = 1; width < area; width++) {
            int height = (area - 1) / width;
            while (height > 0 && !isAllowed(problem.goal(), width, height)) {
                height--;
            }
            boolean hasRoom = width * height >= problem.pieceArea().intValueExact();
            assertFalse(hasRoom && new BruteForce(problem).fits(width, height), width + " x " + height + " is smaller");
        }
    }

    /** The beam finds these packings first, which would hide an exact search that overlooks some. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theExactSearchAloneAgreesWithBruteForce(long seed) throws NoLayoutException {
        Problem problem = tinyProblem(seed)
                .withGoal(Goal.Box.UNLIMITED)
                .withGap(BigDecimal.ZERO)
                .withMargin(BigDecimal.ZERO);
        List<Piece> pieces = new ArrayList<>(problem.pieces());
        // With a unit square, a cell of the grid is one unit.
        pieces.add(Piece.of(1, 1));
        problem = problem.withPieces(pieces);
        Shapes shapes = new BoxTask(problem).shapes();
        for (int width = 3; width <= 10; width++) {
            int capacity = width;
            int height = (int) (shapes.area() + width - 1) / width + (int) seed % 2;
            Frame frame = new Frame(false, capacity, height, length -> capacity);
            ExactSearch search = new ExactSearch(shapes, frame, Pace.FREE, new StepBudget(Long.MAX_VALUE, () -> false));
            assertEquals(
                    new BruteForce(problem).fits(width, height),
                    search.pack(shapes.size(), packing -> true),
                    width + " x " + height);
        }
    }

    /** The least areas are from OEIS A038666. */
    @ParameterizedTest
    @CsvSource({"6, 99", "9, 300", "11, 513", "12, 667"})
    void provesTheLeastBoxForConsecutiveSquares(int largest, int area) throws NoLayoutException {
        List<Piece> squares = IntStream.rangeClosed(1, largest)
                .mapToObj(side -> Piece.of(side, side))
                .toList();
        Layout layout = Solver.solve(Problem.of(squares), SolverSettings.DEFAULT.withIterations(20_000L));
        assertEquals(StopReason.OPTIMAL, layout.provenance().stopReason());
        assertEquals(area, layout.area().intValueExact());
    }

    private static Problem tinyProblem(long seed) {
        Random random = new Random(seed);
        List<Piece> pieces = RandomProblems.pieces(seed, 2 + random.nextInt(4), 1, 5).stream()
                .map(piece -> piece.withRotation(Rotation.values()[random.nextInt(3)]))
                .sorted(Comparator.comparing(Piece::area).reversed())
                .toList();
        List<Goal> goals = List.of(
                Goal.Box.UNLIMITED,
                new Goal.Strip(BigDecimal.valueOf(9)),
                new Goal.Box(null, BigDecimal.valueOf(8), null, false, false),
                new Goal.Box(null, null, new BigDecimal("1.5"), false, false),
                new Goal.Box(null, null, null, true, false),
                new Goal.Box(null, null, null, false, true));
        return Problem.of(pieces)
                .withGoal(goals.get(random.nextInt(goals.size())))
                .withGap(BigDecimal.valueOf(random.nextInt(4) / 3))
                .withMargin(BigDecimal.valueOf(random.nextInt(4) / 3));
    }

    private static boolean isAllowed(Goal goal, int width, int height) {
        Sheet empty = new Sheet(Piece.of(width, height).size(), Sheet.NO_STOCK, List.of());
        Problem nothing = Problem.of(List.of()).withGoal(goal);
        return LayoutChecker.faults(new Layout(nothing, List.of(empty), List.of(), Provenance.UNKNOWN))
                .isEmpty();
    }
}
