package org.packwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutCheckerTest {
    private static final Problem TWO_PLANKS =
            Problem.of(List.of(Piece.of(4, 2).withName("plank").withQuantity(2)));

    @Test
    void acceptsPiecesThatTouch() {
        assertEquals(List.of(), faults(TWO_PLANKS, 4, 4, at(0, 0, 0), at(0, 0, 2)));
    }

    @Test
    void namesBothPiecesOfAnOverlap() {
        assertEquals(
                List.of("piece plank at (0, 0) overlaps piece plank at (3, 1)"),
                faults(TWO_PLANKS, 8, 4, at(0, 0, 0), at(0, 3, 1)));
    }

    @Test
    void keepsTheGapBetweenPiecesButNotAtTheEdge() {
        Problem problem = TWO_PLANKS.withGap(BigDecimal.ONE);
        assertEquals(List.of(), faults(problem, 9, 2, at(0, 0, 0), at(0, 5, 0)));
        assertFault("lacks the gap", faults(problem, 9, 2, at(0, 0, 0), at(0, 4, 0)));
    }

    @Test
    void keepsTheMarginAtEveryEdge() {
        Problem problem = TWO_PLANKS.withMargin(BigDecimal.ONE);
        assertEquals(List.of(), faults(problem, 6, 6, at(0, 1, 1), at(0, 1, 3)));
        assertFault("margin", faults(problem, 6, 6, at(0, 0, 1), at(0, 1, 3)));
        assertFault("margin", faults(problem, 6, 5, at(0, 1, 1), at(0, 1, 3)));
    }

    @Test
    void countsCopies() {
        assertFault("quantity of 2, but the layout has 1", faults(TWO_PLANKS, 4, 4, at(0, 0, 0)));
        assertFault("refers to piece 8", faults(TWO_PLANKS, 4, 4, at(0, 0, 0), at(7, 0, 2)));
    }

    @Test
    void allowsTurnsOnlyWherePermitted() {
        Placement turned = new Placement(0, BigDecimal.valueOf(4), BigDecimal.ZERO, true);
        assertFault("is turned", faults(TWO_PLANKS, 6, 4, at(0, 0, 0), turned));
        assertEquals(List.of(), faults(TWO_PLANKS.withRotate(true), 6, 4, at(0, 0, 0), turned));
    }

    @Test
    void holdsTheBoxToItsLimits() {
        BigDecimal three = BigDecimal.valueOf(3);
        Problem problem = TWO_PLANKS.withGoal(new Goal.Box(three, three, BigDecimal.ONE, true, true));
        assertEquals(
                List.of(
                        "the box 4 x 5 is wider than 3",
                        "the box 4 x 5 is taller than 3",
                        "the box 4 x 5 has an aspect ratio over 1",
                        "the box 4 x 5 is not square",
                        "the box 4 x 5 has a side that is not a power of two"),
                faults(problem, 4, 5, at(0, 0, 0), at(0, 0, 2)));
    }

    @Test
    void holdsSheetsToTheirStock() {
        Stock oak = new Stock("", BigDecimal.TEN, BigDecimal.TEN, 1, null, "Oak", false);
        List<Piece> pieces =
                List.of(Piece.of(1, 1).withMaterial("oak 18 mm"), Piece.of(1, 1).withMaterial("Ash"));
        Problem problem = Problem.of(pieces).withGoal(new Goal.Sheets(List.of(oak), false));
        List<Sheet> apart =
                List.of(new Sheet(oak.size(), 0, List.of(at(0, 0, 0))), new Sheet(oak.size(), 0, List.of(at(1, 0, 0))));
        assertEquals(
                List.of("sheet 2 is one more than the 1 of 10 x 10 in stock", "sheet 2 is Oak, but holds Ash"),
                LayoutChecker.faults(new Layout(problem, apart, List.of(), Provenance.UNKNOWN)));
        assertFault("mixes materials", faults(problem, 10, 10, at(0, 0, 0), at(1, 1, 0)));
    }

    @Test
    void refusesAPinwheelOnAPanelSaw() {
        List<Piece> pieces =
                List.of(Piece.of(2, 1).withQuantity(2), Piece.of(1, 2).withQuantity(2));
        List<Stock> stock = List.of(Stock.of(BigDecimal.valueOf(3), BigDecimal.valueOf(3)));
        Problem free = Problem.of(pieces).withGoal(new Goal.Sheets(stock, false));
        Problem sawn = free.withGoal(new Goal.Sheets(stock, true));
        Placement[] pinwheel = {at(0, 0, 0), at(1, 2, 0), at(0, 1, 2), at(1, 0, 1)};
        assertEquals(List.of(), faults(free, 3, 3, pinwheel));
        assertFault("edge to edge", faults(sawn, 3, 3, pinwheel));
    }

    @Test
    void findsAnOverlapExactlyWhenSomePairHasOne() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            List<Footprint> footprints =
                    Stream.generate(() -> randomFootprint(random)).limit(5).toList();
            boolean expected = footprints.stream().anyMatch(one -> overlapsAnother(one, footprints));
            assertEquals(expected, OverlapCheck.find(footprints).isPresent(), footprints::toString);
        }
    }

    @Test
    void findsCutsExactlyWhenTryingEveryLineDoes() {
        Random random = new Random(2);
        int cuttable = 0;
        for (int round = 0; round < 300; round++) {
            List<Footprint> footprints = new ArrayList<>();
            Stream.generate(() -> randomFootprint(random))
                    .limit(40)
                    .filter(footprint -> !overlapsAnother(footprint, footprints))
                    .forEach(footprints::add);
            assertEquals(isCuttable(footprints), GuillotineCheck.isCuttable(footprints), footprints::toString);
            cuttable += isCuttable(footprints) ? 1 : 0;
        }
        assertTrue(cuttable > 10 && cuttable < 290, "both answers should come up, but " + cuttable + " were cuttable");
    }

    private static boolean isCuttable(List<Footprint> panel) {
        for (Footprint edge : panel) {
            List<Footprint> left = panel.stream()
                    .filter(each -> each.right().compareTo(edge.left()) <= 0)
                    .toList();
            List<Footprint> right = panel.stream()
                    .filter(each -> each.left().compareTo(edge.left()) >= 0)
                    .toList();
            List<Footprint> below = panel.stream()
                    .filter(each -> each.top().compareTo(edge.bottom()) <= 0)
                    .toList();
            List<Footprint> above = panel.stream()
                    .filter(each -> each.bottom().compareTo(edge.bottom()) >= 0)
                    .toList();
            if (!left.isEmpty() && left.size() + right.size() == panel.size()) {
                return isCuttable(left) && isCuttable(right);
            }
            if (!below.isEmpty() && below.size() + above.size() == panel.size()) {
                return isCuttable(below) && isCuttable(above);
            }
        }
        return panel.size() < 2;
    }

    private static boolean overlapsAnother(Footprint one, List<Footprint> all) {
        return all.stream()
                .anyMatch(other -> other != one
                        && one.left().max(other.left()).compareTo(one.right().min(other.right())) < 0
                        && one.bottom().max(other.bottom()).compareTo(one.top().min(other.top())) < 0);
    }

    private static Footprint randomFootprint(Random random) {
        Size size = Piece.of(1 + random.nextInt(5), 1 + random.nextInt(5)).size();
        return Footprint.of(at(0, random.nextInt(12), random.nextInt(12)), size, BigDecimal.ZERO);
    }

    private static Placement at(int piece, int x, int y) {
        return new Placement(piece, BigDecimal.valueOf(x), BigDecimal.valueOf(y), false);
    }

    private static List<String> faults(Problem problem, int width, int height, Placement... placements) {
        int stock = problem.goal() instanceof Goal.Sheets ? 0 : Sheet.NO_STOCK;
        Sheet sheet = new Sheet(Piece.of(width, height).size(), stock, List.of(placements));
        return LayoutChecker.faults(new Layout(problem, List.of(sheet), List.of(), Provenance.UNKNOWN));
    }

    private static void assertFault(String expected, List<String> faults) {
        assertTrue(faults.stream().anyMatch(fault -> fault.contains(expected)), faults::toString);
    }
}
