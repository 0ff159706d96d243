package org.packwright.solver.auto;

import java.util.stream.IntStream;
import org.packwright.solver.auto.exact.ExactSearch;
import org.packwright.solver.engine.Shapes;

/**
 * Chooses the strategies for a set by its number of copies and its spread of sizes. Shares of the work are relative to
 * the races over all pieces, which have 1.
 */
final class Lineup {
    private static final int MOST_COPIES_IN_BEAM = 20_000;
    private static final int MOST_SHAPES_TO_POUR = 20_000;
    private static final int MOST_LARGE_COPIES = 150;

    /** Copies, counting those that may turn twice, up to which the exact search outdoes the beam. */
    private static final int MOST_POSES_FOR_PROOF = 28;

    // The largest area over that of a piece that is never poured, that calls for pouring, and that is always poured.
    private static final int LARGE_RATIO = 10;
    private static final int SMALL_RATIO = 100;
    private static final int TINY_RATIO = 5000;

    private Lineup() {}

    static Portfolio of(Context context, Proof proof) {
        Shapes shapes = context.shapes();
        int copies = shapes.copies();
        Portfolio portfolio = new Portfolio();
        portfolio.add(new GreedyRestarts(context), copies > 2000 ? 0.2 : 0.01);
        portfolio.add(new Repacks(context), 0.5);
        if (copies <= MOST_COPIES_IN_BEAM) {
            portfolio.add(new Races(context, new Stable(context, shapes.size(), shapes.size())), 1);
        }
        if (hasSmallPieces(shapes)) {
            Stable largeFirst =
                    new Stable(context, shapesWithin(shapes, LARGE_RATIO), shapesWithin(shapes, TINY_RATIO));
            portfolio.add(new Races(context, largeFirst), 0.5);
        }
        if (copies <= ExactSearch.MOST_COPIES) {
            portfolio.add(proof, poses(shapes) <= MOST_POSES_FOR_PROOF ? 8 : 0.3);
        }
        return portfolio;
    }

    private static boolean hasSmallPieces(Shapes shapes) {
        return shapes.area(shapes.size() - 1) < shapes.area(0) / SMALL_RATIO
                && shapes.size() <= MOST_SHAPES_TO_POUR
                && shapes.count(0) <= MOST_LARGE_COPIES;
    }

    /** How many shapes, largest first, are within this ratio of the largest area. The last is always left to pour. */
    private static int shapesWithin(Shapes shapes, int ratio) {
        int count = 1;
        int copies = shapes.count(0);
        while (count < shapes.size() - 1 && shapes.area(count) > shapes.area(0) / ratio) {
            copies += shapes.count(count);
            if (copies > MOST_LARGE_COPIES) {
                break;
            }
            count++;
        }
        return count;
    }

    private static int poses(Shapes shapes) {
        return IntStream.range(0, shapes.size())
                .map(shape -> shapes.count(shape) * (shapes.turnable(shape) ? 2 : 1))
                .sum();
    }
}
