package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.free;
import static org.packwright.solver.sheets.Problems.guillotine;
import static org.packwright.solver.sheets.Problems.offcut;
import static org.packwright.solver.sheets.Problems.piece;
import static org.packwright.solver.sheets.Problems.priced;
import static org.packwright.solver.sheets.Problems.sheet;
import static org.packwright.solver.sheets.Problems.solve;
import static org.packwright.solver.sheets.Problems.stockUsed;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.model.Unplaced;
import org.packwright.model.cutting.SheetPlan;

class StockChoiceTest {
    @Test
    void withoutPricesTheLeastAreaWins() {
        Layout layout = solve(guillotine(List.of(sheet("100x100"), sheet("50x50")), piece("50x50", 3)));
        assertEquals(List.of(1, 1, 1), stockUsed(layout));
        assertEquals(StopReason.OPTIMAL, layout.provenance().stopReason());
    }

    @Test
    void pricesOutrankArea() {
        List<Stock> stock = List.of(priced("100x100", "25"), priced("50x50", "9.99"));
        assertEquals(List.of(0), stockUsed(solve(guillotine(stock, piece("50x50", 3)))));
        assertEquals(List.of(0, 1, 1), stockUsed(solve(guillotine(stock, piece("50x50", 6)))));
    }

    @Test
    void aSheetWithoutAPriceIsValuedLikeThoseWithOne() {
        List<Stock> stock = List.of(priced("2000x1000", "40"), sheet("1000x1000"));
        assertEquals(List.of(1), stockUsed(solve(guillotine(stock, piece("900x900", 1)))));
    }

    @Test
    void theSmallestOffcutThatWillDoIsTaken() {
        List<Stock> stock = List.of(offcut("200x200", 1), offcut("55x55", 1), offcut("90x90", 1), sheet("50x50"));
        assertEquals(List.of(1), stockUsed(solve(guillotine(stock, piece("50x50", 1)))));
    }

    @Test
    void anOffcutIsUsedEvenIfASheetMustBeBoughtAnyway() {
        List<Stock> stock = List.of(sheet("200x100"), offcut("50x100", 1));
        assertEquals(List.of(0, 1), stockUsed(solve(guillotine(stock, piece("50x100", 3)))));
    }

    @Test
    void materialsNeverShareASheetButCaseDoesNotPartThem() {
        Piece part = piece("10x10", 1);
        Layout layout = solve(guillotine(
                List.of(sheet("100x100")),
                part.withMaterial("Oak"),
                part.withMaterial("Birch"),
                part.withMaterial("OAK"),
                part));
        assertEquals(3, layout.sheets().size());
    }

    @Test
    void aMaterialWithoutStockIsNamed() {
        List<Stock> stock = List.of(sheet("100x100", null, null, "oak", false));
        Layout layout = solve(guillotine(
                stock, piece("10x10", 1).withMaterial("Oak"), piece("10x10", 2).withMaterial("Birch")));
        assertEquals(List.of(new Unplaced(1, 2, Unplaced.Reason.NO_MATERIAL)), layout.unplaced());
    }

    @Test
    void aSharedSheetGoesToTheMaterialThatNeedsIt() {
        List<Stock> stock = List.of(offcut("100x100", 1), sheet("40x40"));
        Layout layout = solve(guillotine(
                stock, piece("30x30", 1).withMaterial("Ash"), piece("90x90", 1).withMaterial("Oak")));
        assertEquals(List.of(), layout.unplaced());
    }

    @Test
    void whenStockRunsOutTheMostAreaIsPlaced() {
        Layout layout = solve(guillotine(List.of(sheet("10x10").withCount(1)), piece("7x7", 1), piece("5x5", 4)));
        assertEquals(List.of(new Unplaced(0, 1, Unplaced.Reason.OUT_OF_STOCK)), layout.unplaced());
    }

    @Test
    void aCopyIsOutOfStockOnlyIfNoSheetIsLeftForIt() {
        List<Stock> stock = List.of(sheet("100x100").withCount(20), sheet("30x30"));
        Problem problem = guillotine(stock, piece("70x70", 30), piece("50x50", 100), piece("30x30", 300));
        Layout layout = solve(problem, SolverSettings.DEFAULT.withIterations(8L));
        assertTrue(layout.unplaced().stream().noneMatch(copies -> copies.piece() == 2), layout.unplaced()::toString);
        assertEquals(20, Collections.frequency(stockUsed(layout), 0));
    }

    @Test
    void sheetsFollowTheOrderOfTheMaterialsInTheSet() {
        Piece part = piece("10x10", 1);
        Layout layout =
                solve(guillotine(List.of(sheet("50x50")), part.withMaterial("Walnut"), part.withMaterial("Ash")));
        assertEquals(0, layout.sheets().get(0).placements().get(0).piece());
    }

    @Test
    void onlyFreeCutsCanMakeAPinwheel() {
        List<Stock> stock = List.of(sheet("5x5"));
        Piece[] pinwheel = {piece("3x2", 2), piece("2x3", 2), piece("1x1", 1)};
        assertEquals(1, solve(free(stock, pinwheel)).sheets().size());
        Layout sawn = solve(guillotine(stock, pinwheel));
        assertEquals(2, sawn.sheets().size());
        assertEquals(StopReason.FINISHED, sawn.provenance().stopReason());
    }

    @Test
    void theRestIsLeftInOnePiece() {
        Layout layout =
                solve(guillotine(List.of(sheet("100x60")), piece("30x20", 1), piece("30x40", 1), piece("20x30", 2)));
        SheetPlan plan = SheetPlan.of(layout, layout.sheets().get(0));
        assertEquals(
                List.of("50 x 60"),
                plan.offcuts().stream().map(offcut -> offcut.size().toString()).toList());
        assertEquals(4, plan.cuts().size());
    }

    @Test
    void aSnugPieceIsNotLostToRounding() {
        String length = "2438.39999999999964";
        Layout layout = solve(guillotine(List.of(sheet(length + "x1220")), piece(length + "x300.1", 4)));
        assertEquals(List.of(), layout.unplaced());
        assertEquals(1, layout.sheets().size());
        assertEquals(StopReason.FINISHED, layout.provenance().stopReason());
    }
}
