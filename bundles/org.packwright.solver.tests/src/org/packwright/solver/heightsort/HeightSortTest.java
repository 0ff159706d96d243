package org.packwright.solver.heightsort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;

class HeightSortTest {
    private static final SolverSettings SETTINGS =
            SolverSettings.DEFAULT.withAlgorithm("height-sort").withIterations(Long.MAX_VALUE);
    private static final int UNLIMITED = 200;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @Test
    void putsEachPieceAsFarLeftAsItGoesAndThenAsLow() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(2, 1), Piece.of(3, 2), Piece.of(2, 4), Piece.of(1, 1)));
        Layout layout = Solver.solve(problem, SETTINGS);
        assertEquals(
                Set.of(at(2, 0, 0), at(1, 2, 0), at(0, 2, 2), at(3, 2, 3)),
                Set.copyOf(layout.sheets().get(0).placements()));
    }

    @Test
    void standsPiecesUpWhenThatIsBetter() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(3, 1).withQuantity(4)))
                .withRotate(true)
                .withGoal(new Goal.Strip(BigDecimal.valueOf(4)));
        assertEquals(1, Solver.solve(problem, SETTINGS).efficiency());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void skippingBoxesLosesNothingAgainstTryingEveryOne(int seed) throws NoLayoutException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Piece> pieces = Stream.generate(() -> Piece.of(random.nextInt(1, 13), random.nextInt(1, 13)))
                .limit(random.nextInt(2, 13))
                .sorted(Comparator.comparing(Piece::height)
                        .thenComparing(Piece::width)
                        .reversed())
                .toList();
        assertEquals(
                leastAreaByUnitSteps(pieces),
                Solver.solve(Problem.of(pieces), SETTINGS).area().intValueExact());
    }

    /** The method as published: narrower after a success, taller after a failure. */
    private static int leastAreaByUnitSteps(List<Piece> pieces) {
        int widest = pieces.stream()
                .mapToInt(piece -> piece.width().intValue())
                .max()
                .orElseThrow();
        int width = UNLIMITED;
        int height = pieces.get(0).height().intValue();
        int least = Integer.MAX_VALUE;
        while (width >= widest) {
            int used = widthUsed(pieces, height);
            if (used <= width) {
                least = Math.min(least, used * height);
                width = used - 1;
            } else {
                height++;
            }
        }
        return least;
    }

    private static int widthUsed(List<Piece> pieces, int boxHeight) {
        boolean[][] taken = new boolean[UNLIMITED][boxHeight];
        int used = 0;
        for (Piece piece : pieces) {
            int width = piece.width().intValue();
            int height = piece.height().intValue();
            int levels = boxHeight - height + 1;
            int spot = 0;
            while (!isFree(taken, spot / levels, spot % levels, width, height)) {
                spot++;
            }
            for (int x = spot / levels; x < spot / levels + width; x++) {
                Arrays.fill(taken[x], spot % levels, spot % levels + height, true);
            }
            used = Math.max(used, spot / levels + width);
        }
        return used;
    }

    private static boolean isFree(boolean[][] taken, int left, int bottom, int width, int height) {
        return IntStream.range(0, width * height)
                .noneMatch(cell -> taken[left + cell / height][bottom + cell % height]);
    }

    private static Placement at(int piece, int x, int y) {
        return new Placement(piece, BigDecimal.valueOf(x), BigDecimal.valueOf(y), false);
    }
}
