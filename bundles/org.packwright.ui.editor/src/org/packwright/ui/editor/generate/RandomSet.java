package org.packwright.ui.editor.generate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.packwright.model.Limits;
import org.packwright.model.Piece;

/** Rectangles whose sides are whole numbers, drawn evenly from a range. */
record RandomSet(long count, long minSide, long maxSide, long seed) implements Recipe {
    RandomSet {
        Recipe.requireWithin("count", count, 1, Limits.MAX_COPIES);
        Recipe.requireWithin("min-side", minSide, 1, LONGEST_SIDE);
        Recipe.requireWithin("max-side", maxSide, minSide, LONGEST_SIDE);
    }

    @Override
    public String name() {
        return "random-" + count + "-seed-" + seed;
    }

    @Override
    public List<Piece> pieces() {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(
                        () -> Piece.of(random.nextLong(minSide, maxSide + 1), random.nextLong(minSide, maxSide + 1)))
                .limit(count)
                .toList();
    }
}
