package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

/** Builds and solves sheet problems for the tests. */
final class Problems {
    /** A limit that the small jobs never reach, so that they end by themselves. */
    static final SolverSettings TO_THE_END = SolverSettings.DEFAULT.withIterations(400L);

    private static final List<String> MATERIALS = List.of("", "Oak", "OAK", "Birch");

    private Problems() {}

    /** From a size such as {@code 600x87.5}. */
    static Piece piece(String size, int quantity) {
        String[] sides = size.split("x");
        return Piece.of(new BigDecimal(sides[0]), new BigDecimal(sides[1])).withQuantity(quantity);
    }

    static Stock sheet(String size) {
        return sheet(size, null, null, "", false);
    }

    static Stock priced(String size, String price) {
        return sheet(size, null, new BigDecimal(price), "", false);
    }

    static Stock offcut(String size, int count) {
        return sheet(size, count, null, "", true);
    }

    static Stock sheet(
            String size, @Nullable Integer count, @Nullable BigDecimal price, String material, boolean offcut) {
        Piece shape = piece(size, 1);
        return new Stock("", shape.width(), shape.height(), count, price, material, offcut);
    }

    static Problem guillotine(List<Stock> stock, Piece... pieces) {
        return Problem.of(List.of(pieces)).withGoal(new Goal.Sheets(stock, true));
    }

    static Problem free(List<Stock> stock, Piece... pieces) {
        return Problem.of(List.of(pieces)).withGoal(new Goal.Sheets(stock, false));
    }

    static Layout solve(Problem problem) {
        return solve(problem, TO_THE_END);
    }

    static Layout solve(Problem problem, SolverSettings settings) {
        return solve(problem, settings, SolveMonitor.NONE);
    }

    /** The solver itself refuses to return a layout that the checker faults. */
    static Layout solve(Problem problem, SolverSettings settings, SolveMonitor monitor) {
        try {
            Layout layout = Solver.solve(problem, settings, monitor);
            assertNotEquals(
                    StopReason.FAULT,
                    layout.provenance().stopReason(),
                    layout.provenance().remarks()::toString);
            return layout;
        } catch (NoLayoutException e) {
            throw new AssertionError(e);
        }
    }

    static List<Integer> stockUsed(Layout layout) {
        return layout.sheets().stream().map(Sheet::stock).sorted().toList();
    }

    static Job onlyJob(Problem problem) {
        List<Job> jobs = new Order(problem, (Goal.Sheets) problem.goal()).jobs();
        assertEquals(1, jobs.size());
        return jobs.get(0);
    }

    /** Mixes all that a job can have: decimals, kerf, trim, grain, materials, prices, offcuts and too little stock. */
    static Problem random(long seed, boolean guillotine, int mostCopiesOfAPiece) {
        SplittableRandom random = new SplittableRandom(seed);
        int materials = random.nextBoolean() ? 1 : MATERIALS.size();
        List<Piece> pieces = new ArrayList<>();
        for (int left = random.nextInt(2, 10); left > 0; left--) {
            pieces.add(Piece.of(tenths(random, 30, 600), tenths(random, 30, 600))
                    .withQuantity(1 + random.nextInt(mostCopiesOfAPiece))
                    .withRotation(Rotation.values()[random.nextInt(Rotation.values().length)])
                    .withMaterial(MATERIALS.get(random.nextInt(materials))));
        }
        List<Stock> stock = new ArrayList<>();
        for (int left = random.nextInt(1, 5); left > 0; left--) {
            boolean offcut = random.nextInt(4) == 0;
            Integer count = offcut || random.nextInt(3) == 0 ? Integer.valueOf(random.nextInt(1, 4)) : null;
            BigDecimal price = random.nextBoolean() ? tenths(random, 100, 500) : null;
            String material = random.nextBoolean() ? "" : MATERIALS.get(random.nextInt(materials));
            stock.add(new Stock(
                    "", tenths(random, 400, 1500), tenths(random, 400, 1200), count, price, material, offcut));
        }
        return Problem.of(pieces)
                .withGoal(new Goal.Sheets(stock, guillotine))
                .withRotate(random.nextBoolean())
                .withGap(random.nextBoolean() ? tenths(random, 1, 40) : BigDecimal.ZERO)
                .withMargin(random.nextBoolean() ? tenths(random, 1, 40) : BigDecimal.ZERO);
    }

    private static BigDecimal tenths(SplittableRandom random, int least, int bound) {
        return BigDecimal.valueOf(random.nextInt(least, bound), 1);
    }
}
