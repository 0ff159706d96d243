package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.evolution.PlainDecoder.Placed;

class DecoderTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void placesExactlyLikeThePlainDecoder(int seed) throws NoLayoutException {
        assertSamePlacements(RandomProblems.varied(seed), 4);
    }

    @Test
    void placesLikeThePlainDecoderWhenTheIndexWrapsRound() throws NoLayoutException {
        List<Piece> pieces = new ArrayList<>(RandomProblems.plain(140, 1).pieces());
        pieces.add(Piece.of(9000, 3));
        pieces.add(Piece.of(2, 7000));
        assertSamePlacements(Problem.of(pieces), 2);
    }

    @Test
    void takesTheCornerThatKeepsTheBoxSmallest() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(3, 2), Piece.of(3, 1), Piece.of(1, 3)));
        assertEquals(
                List.of(new Placed(0, 0, 3, 2, false), new Placed(0, 2, 3, 3, false), new Placed(3, 0, 4, 3, false)),
                decode(problem, 0, 1, 2));
    }

    @Test
    void turnsACopyWhereThatIsBetter() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(5, 3), Piece.of(3, 1))).withRotate(true);
        assertEquals(new Placed(5, 0, 6, 3, true), decode(problem, 0, 1).get(1));
    }

    @Test
    void anOrderThatLeavesNoRoomIsInfeasible() throws NoLayoutException {
        Goal limits = new Goal.Box(BigDecimal.valueOf(4), BigDecimal.valueOf(4), null, false, false);
        Problem problem = Problem.of(List.of(Piece.of(3, 3), Piece.of(2, 2))).withGoal(limits);
        assertEquals(List.of(), decode(problem, 0, 1));
    }

    @Test
    void givesUpInTheMiddleOfAnOrderWhenToldToStop() throws NoLayoutException {
        BoxTask task = new BoxTask(RandomProblems.plain(1000, 1));
        Genome genome = new Genome(task.shapes());
        AtomicInteger polls = new AtomicInteger();
        int[] genes = genome.randomOrder(new SplittableRandom(1));
        assertFalse(new Decoder(genome, task.rules()).decode(genes, () -> polls.incrementAndGet() > 2));
    }

    private static void assertSamePlacements(Problem problem, int orders) throws NoLayoutException {
        BoxTask task = new BoxTask(problem);
        Genome genome = new Genome(task.shapes());
        Decoder fast = new Decoder(genome, task.rules());
        PlainDecoder plain = new PlainDecoder(genome, task.rules());
        SplittableRandom random = new SplittableRandom(1);
        for (int order = 0; order < orders; order++) {
            int[] genes = genome.randomOrder(random);
            assertEquals(plain.decode(genes), placements(fast, genes));
        }
    }

    /** Genes count from the largest area down. */
    private static List<Placed> decode(Problem problem, int... genes) throws NoLayoutException {
        BoxTask task = new BoxTask(problem);
        return placements(new Decoder(new Genome(task.shapes()), task.rules()), genes);
    }

    private static List<Placed> placements(Decoder decoder, int[] genes) {
        if (!decoder.decode(genes, () -> false)) {
            return List.of();
        }
        Packing packing = decoder.packing(genes);
        return IntStream.range(0, packing.size())
                .mapToObj(copy -> new Placed(
                        packing.x(copy), packing.y(copy), packing.right(copy), packing.top(copy), packing.turned(copy)))
                .toList();
    }
}
