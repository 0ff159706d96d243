package org.packwright.solver.evolution;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;

/** Seeded box and strip problems for property tests. */
public final class RandomProblems {
    private RandomProblems() {}

    /** Sides from 10 to 100, one copy each, free to turn. */
    public static Problem plain(int pieces, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Problem.of(Stream.generate(() -> Piece.of(random.nextInt(10, 101), random.nextInt(10, 101)))
                        .limit(pieces)
                        .toList())
                .withRotate(true);
    }

    /** Any goal, with quantities, locks, gap and margin. Short sides make many ties, and the limits are often tight. */
    public static Problem varied(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int longest = random.nextBoolean() ? 6 : 60;
        List<Piece> pieces = Stream.generate(() -> Piece.of(1 + random.nextInt(longest), 1 + random.nextInt(longest))
                        .withQuantity(random.nextInt(1, 4))
                        .withRotation(Rotation.values()[random.nextInt(Rotation.values().length)]))
                .limit(random.nextInt(1, 45))
                .toList();
        Problem problem = Problem.of(pieces)
                .withRotate(random.nextBoolean())
                .withGap(BigDecimal.valueOf(random.nextInt(2) * 5L, 1))
                .withMargin(BigDecimal.valueOf(random.nextInt(2)));
        double square = Math.sqrt(problem.pieceArea().doubleValue());
        BigDecimal side = BigDecimal.valueOf(2 + (long) Math.max(longest, square * 1.3));
        return problem.withGoal(
                switch (random.nextInt(6)) {
                    case 0 -> new Goal.Strip(side);
                    case 1 -> new Goal.Box(side, side, null, false, false);
                    case 2 -> new Goal.Box(null, side, null, false, false);
                    case 3 -> new Goal.Box(null, null, new BigDecimal("1.5"), random.nextBoolean(), false);
                    case 4 -> new Goal.Box(null, null, null, false, true);
                    default -> Goal.Box.UNLIMITED;
                });
    }
}
