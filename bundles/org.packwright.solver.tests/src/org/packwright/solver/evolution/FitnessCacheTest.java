package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.BoxTask;

class FitnessCacheTest {
    @Test
    void remembersAFitnessOfZeroAndReportsItsHitRate() {
        FitnessCache cache = new FitnessCache(8);
        assertEquals(FitnessCache.MISSING, cache.get(-5));
        cache.put(-5, 0);
        assertEquals(0, cache.get(-5));
        assertEquals("Fitness cache: 1 hits in 2 lookups (50.0 %).", cache.summary());
    }

    @Test
    void keepsOnlyAsManyAsItHasSlotsAndNeverMixesThemUp() {
        FitnessCache cache = new FitnessCache(8);
        LongStream.rangeClosed(1, 100).forEach(key -> cache.put(key, key));
        assertEquals(
                92,
                LongStream.rangeClosed(1, 100)
                        .filter(key -> cache.get(key) == FitnessCache.MISSING)
                        .count());
        assertEquals(
                8,
                LongStream.rangeClosed(1, 100)
                        .filter(key -> cache.get(key) == key)
                        .count());
    }

    @Test
    void ordersShareAFingerprintOnlyIfTheirShapesAreInTheSameSequence() throws NoLayoutException {
        Problem problem = Problem.of(List.of(Piece.of(3, 3).withQuantity(2), Piece.of(2, 1), Piece.of(1, 1)));
        Genome genome = new Genome(new BoxTask(problem).shapes());
        SplittableRandom random = new SplittableRandom(1);
        assertEquals(12, genome.distinctOrders());
        assertEquals(
                12,
                Stream.generate(() -> genome.fingerprint(genome.randomOrder(random)))
                        .limit(500)
                        .distinct()
                        .count());
    }
}
