package org.packwright.model.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetPlanTest {
    private static List<String> cuts(SheetPlan plan) {
        return plan.cuts().stream()
                .map(cut -> cut.direction() + " at " + cut.position() + ", fence " + cut.fence() + ", from "
                        + cut.source() + " " + cut.finished())
                .toList();
    }

    private static List<String> offcuts(SheetPlan plan) {
        return plan.offcuts().stream().map(offcut -> offcut.size().toString()).toList();
    }

    @Test
    void trimsTheLongEdgesFirstAndMeasuresWhatIsKept() {
        SheetPlan plan =
                new Drawing(200, 100).part(5, 5, 60, 90).part(68, 5, 40, 90).plan(true, 3, 5);
        assertEquals(
                List.of(
                        "HORIZONTAL at 2, fence 95, from 0 []",
                        "HORIZONTAL at 95, fence 90, from 1 []",
                        "VERTICAL at 2, fence 195, from 2 []",
                        "VERTICAL at 195, fence 190, from 3 []",
                        "VERTICAL at 108, fence 103, from 4 []",
                        "VERTICAL at 65, fence 60, from 5 [0, 1]"),
                cuts(plan));
        assertEquals(4, plan.cuts().stream().filter(Cut::trim).count());
        assertEquals(List.of("84 x 90"), offcuts(plan));
        assertEquals(new BigDecimal(2 * 200 + 4 * 90), plan.cutLength());
    }

    @Test
    void aPartThatIsTheWholeSheetNeedsNoCut() {
        assertEquals(
                new SheetPlan(List.of(), List.of(), BigDecimal.ZERO),
                new Drawing(80, 80).part(0, 0, 80, 80).plan(true, 3, 0));
    }

    @Test
    void aRestNarrowerThanTheBladeIsStillShavedOff() {
        SheetPlan plan = new Drawing(100, 50).part(0, 0, 99, 50).plan(true, 3, 0);
        assertEquals(List.of("VERTICAL at 99, fence 99, from 0 [0]"), cuts(plan));
        assertEquals(List.of(), offcuts(plan));
    }

    @Test
    void equallyShortStripsAreBroughtToLengthTogether() {
        SheetPlan plan = new Drawing(100, 60)
                .part(0, 0, 100, 20)
                .part(0, 20, 70, 20)
                .part(0, 40, 70, 20)
                .plan(true, 0, 0);
        assertEquals(3, plan.cuts().size());
        assertEquals(List.of("30 x 40"), offcuts(plan));
    }

    @Test
    void theLargestEmptyRectangleStaysWhole() {
        SheetPlan plan =
                new Drawing(100, 100).part(0, 0, 90, 10).part(0, 10, 10, 80).plan(true, 0, 0);
        assertEquals("90 x 90", offcuts(plan).get(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPinwheelHasOffcutsAndOutlinesButNoCuts(boolean guillotine) {
        SheetPlan plan = new Drawing(90, 50)
                .part(0, 0, 30, 20)
                .part(30, 0, 20, 30)
                .part(20, 30, 30, 20)
                .part(0, 20, 20, 30)
                .plan(guillotine, 0, 0);
        assertEquals(List.of(), plan.cuts());
        assertEquals(List.of("40 x 50", "10 x 10"), offcuts(plan));
        assertEquals(new BigDecimal(4 * 30 + 50), plan.cutLength());
    }

    @Test
    void aCrowdedSheetTakesOneCutLessThanItHasParts() {
        Drawing drawing = new Drawing(150, 150);
        for (int cell = 0; cell < 150 * 150; cell++) {
            drawing.part(cell % 150, cell / 150, 1, 1);
        }
        assertEquals(150 * 150 - 1, drawing.plan(true, 0, 0).cuts().size());
    }
}
