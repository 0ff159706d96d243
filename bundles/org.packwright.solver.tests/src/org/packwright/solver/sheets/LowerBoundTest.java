package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.guillotine;
import static org.packwright.solver.sheets.Problems.offcut;
import static org.packwright.solver.sheets.Problems.onlyJob;
import static org.packwright.solver.sheets.Problems.piece;
import static org.packwright.solver.sheets.Problems.priced;
import static org.packwright.solver.sheets.Problems.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;
import org.packwright.model.Stock;

class LowerBoundTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static long bound(Problem problem) {
        return LowerBound.of(onlyJob(problem), () -> false);
    }

    @Test
    void seesWhatTheAreaAloneDoesNot() {
        assertEquals(5, bound(guillotine(List.of(sheet("100x100")), piece("51x51", 5))));
        assertEquals(3, bound(guillotine(List.of(sheet("100x100")), piece("34x34", 9))));
        assertEquals(
                4,
                bound(guillotine(List.of(sheet("100x100")), piece("80x80", 3), piece("25x30", 1))
                        .withRotate(true)));
    }

    @Test
    void allowsForTurning() {
        Problem upright = guillotine(List.of(sheet("100x60")), piece("60x50", 4));
        assertEquals(4, bound(upright));
        assertEquals(2, bound(upright.withRotate(true)));
    }

    @Test
    void addsUpPrices() {
        List<Stock> stock = List.of(priced("100x100", "25"), priced("50x50", "9"), offcut("50x50", 1));
        assertEquals(25 + 9, bound(guillotine(stock, piece("50x50", 6))));
        assertEquals(2 * 25, bound(guillotine(stock, piece("60x60", 2), piece("10x10", 1))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 10, 24, 37})
    void lengthsThatFitTogetherStillDoUnderEveryFunction(int capacity) {
        for (DualFunction function : DualFunction.family(
                capacity, IntStream.rangeClosed(1, capacity / 2).toArray())) {
            double[] most = new double[capacity + 1];
            for (int room = 1; room <= capacity; room++) {
                for (int length = 1; length <= room; length++) {
                    most[room] = Math.max(most[room], most[room - length] + function.share(length));
                }
            }
            assertEquals(1, most[capacity], 1e-12);
        }
    }

    /** Sheets that are cut up without waste leave a bound no room to be too high. */
    @ParameterizedTest
    @MethodSource("seeds")
    void isExactForSheetsWithoutWaste(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int height = random.nextBoolean() ? 30 : random.nextInt(10, 50);
        boolean rotate = random.nextBoolean();
        List<Piece> pieces = new ArrayList<>();
        for (int sheet = 0; sheet < 3; sheet++) {
            cutUp(30, height, random, pieces);
        }
        Piece[] mixed = pieces.stream()
                .map(piece -> rotate && random.nextBoolean()
                        ? Piece.of(piece.height(), piece.width()).withRotation(Rotation.ALLOWED)
                        : piece)
                .toArray(Piece[]::new);
        assertEquals(3, bound(guillotine(List.of(sheet("30x" + height)), mixed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void isNeverAboveAPlanThatWasFound(int seed) {
        Problem problem = Problems.random(seed, false, 4);
        for (Job job : new Order(problem, (Goal.Sheets) problem.goal()).jobs()) {
            Lane lane = new Lane(job, false, new SplittableRandom(seed), () -> false);
            Plan plan = lane.squeeze(Greedy.quick(job), 0, 1_000_000);
            assertTrue(!plan.isComplete()
                    || LowerBound.of(job, () -> false) <= plan.score().cost());
        }
    }

    private static void cutUp(int width, int height, SplittableRandom random, List<Piece> pieces) {
        if (Math.min(width, height) < 4 || random.nextInt(3) == 0) {
            pieces.add(Piece.of(width, height));
        } else if (random.nextBoolean()) {
            int left = random.nextInt(1, width);
            cutUp(left, height, random, pieces);
            cutUp(width - left, height, random, pieces);
        } else {
            int lower = random.nextInt(1, height);
            cutUp(width, lower, random, pieces);
            cutUp(width, height - lower, random, pieces);
        }
    }
}
