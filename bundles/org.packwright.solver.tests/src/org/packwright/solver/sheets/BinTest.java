package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.guillotine;
import static org.packwright.solver.sheets.Problems.onlyJob;
import static org.packwright.solver.sheets.Problems.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.model.Piece;

/** The contract of both kinds of bin, checked against plain geometry after every random change. */
class BinTest {
    @ParameterizedTest
    @CsvSource({"true, 1", "true, 2", "true, 3", "false, 1", "false, 2", "false, 3"})
    void whateverFitsAHoleFitsTheSheet(boolean sliced, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Piece[] pieces = Stream.generate(() -> Piece.of(random.nextInt(1, 16), random.nextInt(1, 16)))
                .limit(30)
                .toArray(Piece[]::new);
        Job job = onlyJob(guillotine(List.of(sheet("37x29")), pieces).withRotate(true));
        Bin bin = newBin(job, sliced);
        Bin reloaded = newBin(job, sliced);
        bin.open(0, 0);
        for (int step = 0; step < 1000; step++) {
            change(job, bin, random);
            Filled sheet = bin.store();
            assertValid(job, sheet);
            assertTrue(reloaded.load(sheet));
            assertValid(job, reloaded.store());
        }
    }

    private static Bin newBin(Job job, boolean sliced) {
        Effort effort = new Effort(() -> false);
        return sliced ? new SlicedBin(job, effort) : new PairBin(job, effort, new Clearances());
    }

    private static void change(Job job, Bin bin, SplittableRandom random) {
        Holes holes = bin.holes();
        if (holes.size() == 0 || bin.size() > 1 && random.nextInt(10) == 0) {
            int count = Math.min(bin.size(), 1 + random.nextInt(2));
            bin.remove(random.nextInt(bin.size() - count + 1), count, new Pool());
            return;
        }
        int hole = random.nextInt(holes.size());
        int kind = random.nextInt(job.kinds());
        boolean turned = random.nextBoolean();
        if (job.kind(kind).width(turned) <= holes.width(hole) && job.kind(kind).height(turned) <= holes.height(hole)) {
            bin.add(holes.place(hole), kind, turned);
        }
    }

    private static void assertValid(Job job, Filled sheet) {
        Supply supply = job.supply(0);
        BitSet covered = new BitSet();
        for (Spot spot : sheet.spots()) {
            int right = spot.x() + job.kind(spot.kind()).width(spot.turned());
            int top = spot.y() + job.kind(spot.kind()).height(spot.turned());
            assertTrue(right <= supply.width() && top <= supply.height(), spot::toString);
            for (int row = spot.y(); row < top; row++) {
                covered.set(row * supply.width() + spot.x(), row * supply.width() + right);
            }
        }
        assertEquals(sheet.area(), covered.cardinality());
        assertTrue(sheet.offcut() <= supply.area() - sheet.area());
    }
}
