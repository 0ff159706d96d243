package org.packwright.solver.auto;

import java.util.stream.IntStream;
import org.packwright.solver.auto.exact.ExactSearch;
import org.packwright.solver.engine.Shapes;

/** Chooses the strategies for a set, and their shares of the work, from its number of copies and spread of sizes. */
final class Lineup {
    private static final int MOST_COPIES_IN_BEAM = 20_000;
    private static final int MOST_LARGE_COPIES = 150;
    private static final int MOST_SHAPES_TO_POUR = 20_000;

    private Lineup() {}

    /** The proof is given work only where it has a chance to finish. */
    static Portfolio of(Context context, Proof proof) {
        Shapes shapes = context.shapes();
        int copies = shapes.copies();
        Portfolio portfolio = new Portfolio();
        portfolio.add(new GreedyRestarts(context), copies > 2000 ? 0.2 : 0.01);
        portfolio.add(new Repacks(context), copies > 200 ? 0.5 : 0.1);
        if (copies <= MOST_COPIES_IN_BEAM) {
            portfolio.add(new Races(context, new Stable(context, shapes.size(), shapes.size())), 1);
        }
        int fewestLarge = shapesAbove(shapes, shapes.area(0) / 10);
        int mostLarge = Math.min(shapes.size() - 1, shapesAbove(shapes, shapes.area(0) / 5000));
        if (fewestLarge <= mostLarge
                && shapes.area(shapes.size() - 1) < shapes.area(0) / 100
                && shapes.size() <= MOST_SHAPES_TO_POUR) {
            portfolio.add(new Races(context, new Stable(context, fewestLarge, mostLarge)), 0.5);
        }
        if (copies <= ExactSearch.MOST_COPIES) {
            portfolio.add(proof, proofShare(shapes));
        }
        return portfolio;
    }

    private static double proofShare(Shapes shapes) {
        int poses = IntStream.range(0, shapes.size())
                .map(shape -> shapes.count(shape) * (shapes.turnable(shape) ? 2 : 1))
                .sum();
        return poses <= 28 ? 8 : 0.3;
    }

    private static int shapesAbove(Shapes shapes, long area) {
        int count = 0;
        int copies = 0;
        while (count < shapes.size()
                && shapes.area(count) > area
                && copies + shapes.count(count) <= MOST_LARGE_COPIES) {
            copies += shapes.count(count++);
        }
        return Math.max(1, count);
    }
}
