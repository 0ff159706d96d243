package org.packwright.solver.auto;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;

/** Seeded problems that mix limits, gaps, margins, quantities and rotation locks. */
final class RandomProblems {
    private RandomProblems() {}

    /** Its limits leave room for a layout. */
    static Problem of(long seed) {
        Random random = new Random(seed);
        int decimals = List.of(0, 0, 1, 3, 15).get(random.nextInt(5));
        List<Piece> pieces = new ArrayList<>();
        for (int left = 1 + random.nextInt(30); left > 0; left--) {
            int longest = random.nextInt(4) == 0 ? 4 : 40;
            pieces.add(Piece.of(length(random, longest, decimals), length(random, longest, decimals))
                    .withQuantity(random.nextInt(4) == 0 ? 1 + random.nextInt(6) : 1)
                    .withRotation(Rotation.values()[random.nextInt(3)]));
        }
        return Problem.of(pieces)
                .withGoal(goal(random))
                .withRotate(random.nextBoolean())
                .withGap(random.nextBoolean() ? BigDecimal.ZERO : length(random, 2, decimals))
                .withMargin(random.nextBoolean() ? BigDecimal.ZERO : length(random, 2, decimals));
    }

    /** Single copies with whole sides from {@code least} to {@code most}. */
    static List<Piece> pieces(long seed, int count, int least, int most) {
        Random random = new Random(seed);
        return Stream.generate(() -> Piece.of(random.nextInt(least, most + 1), random.nextInt(least, most + 1)))
                .limit(count)
                .toList();
    }

    private static Goal goal(Random random) {
        BigDecimal limit = BigDecimal.valueOf(random.nextInt(650, 1200), 1);
        BigDecimal aspect = BigDecimal.valueOf(random.nextInt(10, 30), 1);
        return switch (random.nextInt(7)) {
            case 0 -> new Goal.Strip(limit);
            case 1 -> new Goal.Box(limit, null, null, false, random.nextBoolean());
            case 2 -> new Goal.Box(null, limit, null, false, false);
            case 3 -> new Goal.Box(null, null, aspect, false, random.nextBoolean());
            case 4 -> new Goal.Box(null, null, null, true, random.nextBoolean());
            default -> Goal.Box.UNLIMITED;
        };
    }

    private static BigDecimal length(Random random, int most, int decimals) {
        long unit = BigInteger.TEN.pow(decimals).longValueExact();
        return BigDecimal.valueOf(random.nextLong(unit, most * unit + 1), decimals);
    }
}
