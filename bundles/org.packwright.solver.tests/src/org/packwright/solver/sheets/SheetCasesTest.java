package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.offcut;
import static org.packwright.solver.sheets.Problems.piece;
import static org.packwright.solver.sheets.Problems.sheet;
import static org.packwright.solver.sheets.Problems.solve;
import static org.packwright.solver.sheets.Problems.stockUsed;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.model.Unplaced;

/** Small jobs that other cutting programs have got wrong, each with guillotine and with free cuts. */
class SheetCasesTest {
    private static Problem problem(boolean guillotine, List<Stock> stock, Piece... pieces) {
        return Problem.of(List.of(pieces)).withGoal(new Goal.Sheets(stock, guillotine));
    }

    private static Problem problem(boolean guillotine, String sheet, Piece... pieces) {
        return problem(guillotine, List.of(sheet(sheet)), pieces);
    }

    private static void assertComplete(int sheets, Problem problem) {
        Layout layout = solve(problem);
        assertEquals(List.of(), layout.unplaced());
        assertEquals(sheets, layout.sheets().size());
        assertEquals(StopReason.OPTIMAL, layout.provenance().stopReason());
    }

    private static List<String> offsets(Layout layout, Function<Placement, BigDecimal> axis) {
        return layout.sheets().get(0).placements().stream()
                .map(axis)
                .sorted()
                .map(BigDecimal::toPlainString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void exactDecimalFitsTakeOneSheet(boolean guillotine) {
        assertComplete(1, problem(guillotine, "0.3x1", piece("0.1x1", 1), piece("0.2x1", 1)));
        assertComplete(1, problem(guillotine, "914.4x100", piece("304.8x100", 3)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noKerfIsChargedAfterTheLastPart(boolean guillotine) {
        BigDecimal kerf = new BigDecimal("3");
        Layout layout =
                solve(problem(guillotine, "1003x500", piece("500x500", 2)).withGap(kerf));
        assertEquals(List.of("0", "503"), offsets(layout, Placement::x));
        assertComplete(2, problem(guillotine, "1002x500", piece("500x500", 2)).withGap(kerf));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fullLengthStripsFitUnlessTrimmed(boolean guillotine) {
        Problem strips = problem(guillotine, "96x48", piece("96x5", 2)).withGap(new BigDecimal("0.125"));
        assertComplete(1, strips);
        Layout trimmed = solve(strips.withMargin(new BigDecimal("0.25")));
        assertEquals(List.of(new Unplaced(0, 2, Unplaced.Reason.TRIM)), trimmed.unplaced());
        assertEquals(List.of(), trimmed.sheets());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void partsMayFillASheetExactly(boolean guillotine) {
        assertComplete(1, problem(guillotine, "80x80", piece("40x40", 4)));
        assertComplete(1, problem(guillotine, "80x80", piece("80x80", 1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void offsetsAreExact(boolean guillotine) {
        Layout layout = solve(problem(guillotine, "600x400", piece("600x87", 4)).withGap(new BigDecimal("3.2")));
        assertEquals(List.of("0", "90.2", "180.4", "270.6"), offsets(layout, Placement::y));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void grainIsLockedPerPiece(boolean guillotine) {
        Piece locked = piece("40x80", 1).withRotation(Rotation.LOCKED);
        Layout layout = solve(problem(guillotine, "100x50", locked, locked.withRotation(Rotation.ALLOWED)));
        assertEquals(List.of(new Unplaced(0, 1, Unplaced.Reason.ROTATION_LOCKED)), layout.unplaced());
        assertTrue(layout.sheets().get(0).placements().get(0).rotated());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void leftoverCopiesAreNamed(boolean guillotine) {
        Layout layout = solve(problem(guillotine, List.of(sheet("10x10").withCount(1)), piece("10x5", 3)));
        assertEquals(List.of(new Unplaced(0, 1, Unplaced.Reason.OUT_OF_STOCK)), layout.unplaced());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noMoreCopiesComeOutThanWereOrdered(boolean guillotine) {
        Layout layout = solve(problem(guillotine, "130x130", piece("60x60", 5)).withGap(new BigDecimal("2")));
        assertEquals(
                List.of(4, 1),
                layout.sheets().stream().map(sheet -> sheet.placements().size()).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aUselessSheetIsLeftOut(boolean guillotine) {
        List<Stock> stock = Stream.of("60x60", "10x10", "60x60")
                .map(size -> sheet(size).withCount(1))
                .toList();
        assertEquals(List.of(0, 2), stockUsed(solve(problem(guillotine, stock, piece("50x50", 2)))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ownedOffcutsAreUsedBeforeBuying(boolean guillotine) {
        List<Stock> stock = List.of(sheet("100x50"), offcut("55x55", 2));
        assertEquals(List.of(1, 1), stockUsed(solve(problem(guillotine, stock, piece("50x50", 2)))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSearchEndsByItselfWhenTheSheetsRunOut(boolean guillotine) {
        Layout layout = solve(problem(guillotine, List.of(sheet("100x100").withCount(1)), piece("80x80", 2)));
        assertEquals(List.of(new Unplaced(0, 1, Unplaced.Reason.OUT_OF_STOCK)), layout.unplaced());
        assertEquals(StopReason.FINISHED, layout.provenance().stopReason());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void piecesAsLargeAsTheSheetNeedNoGap(boolean guillotine) {
        Problem pages = problem(guillotine, "256x256", piece("256x256", 2)).withGap(BigDecimal.ONE);
        assertComplete(2, pages);
        assertEquals(
                List.of(new Unplaced(0, 2, Unplaced.Reason.TRIM)),
                solve(pages.withMargin(BigDecimal.ONE)).unplaced());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyOversizedPieceIsNamed(boolean guillotine) {
        Layout layout = solve(problem(guillotine, "64x64", piece("70x10", 1), piece("10x10", 1), piece("10x90", 1)));
        Unplaced.Reason tooLarge = Unplaced.Reason.TOO_LARGE;
        assertEquals(List.of(new Unplaced(0, 1, tooLarge), new Unplaced(2, 1, tooLarge)), layout.unplaced());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theGapIsNeitherDoubledNorKeptAtTheRim(boolean guillotine) {
        Layout layout = solve(problem(guillotine, "64x64", piece("31x64", 2)).withGap(new BigDecimal("2")));
        assertEquals(List.of("0", "33"), offsets(layout, Placement::x));
    }
}
