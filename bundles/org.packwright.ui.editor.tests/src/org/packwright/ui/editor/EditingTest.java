package org.packwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.editor.EditorDriver.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import org.packwright.ui.PieceSelection;
import org.packwright.ui.SelectionLink;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class EditingTest {
    @Test
    void tabAndEnterMoveOnAndTheLastLineMakesNewRows() {
        EditorDriver set = EditorDriver.open().type("side\t600\t400\t2\nback\t30,5\t1 1/2\n");

        assertEquals(List.of("side|600|400|2||", "back|30.5|1.5|1||"), set.rows());
        assertTrue(set.status().startsWith("2 rows  ·  3 pieces  ·  area 480"), set.status());
        assertTrue(set.editor().isDirty());
        assertTrue(set.editor().canSolve());
    }

    @Test
    void aBadCellIsKeptExplainedAndStopsSolve() {
        EditorDriver set = EditorDriver.open(piece("a", 3, 2), piece("b", 5, 4));
        set.goTo(1, 1).type("wide\n").goTo(0, 0).follow("1 bad row");

        assertEquals("b|wide|4|1||", set.row(1));
        assertEquals("Width must be a number, but is \"wide\"", set.status());
        assertFalse(set.editor().canSolve());

        set.type("7\n");
        assertEquals(piece("b", 7, 4), set.problem().pieces().get(1));
    }

    @Test
    void undoAndRedoWalkThroughCellsRowsAndSettings(@TempDir Path folder) throws IOException {
        EditorDriver set = EditorDriver.open(folder.resolve("a.pwset"), piece("a", 3, 2), piece("b", 5, 4));
        PieceSet original = set.editor().snapshot();
        set.type("first\n").run("duplicateRows").goTo(0, 0).run("deleteRows");
        set.set("gap", "1").set("gap", "1.5").set("seed", "7");
        PieceSet edited = set.editor().snapshot();
        assertEquals(List.of("b|5|4|1||", "b|5|4|1||"), set.rows());

        IntStream.range(0, 5).forEach(step -> set.edit("undo"));
        assertEquals(original, set.editor().snapshot());
        assertEquals("0", set.textOf("gap"));
        assertFalse(set.editor().isDirty());
        assertFalse(Ui.isEnabled(IWorkbenchCommandConstants.EDIT_UNDO));

        IntStream.range(0, 5).forEach(step -> set.edit("redo"));
        assertEquals(edited, set.editor().snapshot());
        assertTrue(set.editor().isDirty());
    }

    @Test
    void theSnapshotTakesTheCellBeingTypedAndIgnoresLaterEdits() {
        EditorDriver set = EditorDriver.open().type("a\t3\t");
        assertFalse(set.editor().canSolve());
        set.type("2");
        assertTrue(set.editor().canSolve());
        Problem taken = set.problem();
        set.type("9\n");

        assertEquals(List.of(piece("a", 3, 2)), taken.pieces());
    }

    @Test
    void sortingAndFilteringAreViewsInWhichEditedRowsStayPut(@TempDir Path folder) throws IOException {
        EditorDriver set = EditorDriver.open(
                folder.resolve("a.pwset"), piece("Shelf 10", 1, 1), piece("door", 2, 2), piece("shelf 9", 3, 3));
        set.sortBy(0);
        assertEquals(List.of("door|2|2|1||", "shelf 9|3|3|1||", "Shelf 10|1|1|1||"), set.rows());
        set.filter("SHELF", 2);
        assertFalse(set.editor().isDirty());

        set.goTo(0, 0).type("top\n\nbase\t4\t4\n");
        assertEquals(List.of("top|3|3|1||", "Shelf 10|1|1|1||", "base|4|4|1||"), set.rows());
        assertTrue(set.status().startsWith("3 of 4 rows"), set.status());

        set.edit("selectAll").edit("delete");
        assertEquals(List.of(piece("door", 2, 2)), set.problem().pieces());
    }

    @Test
    void aSetWithoutUnitTakesTheFirstOneTypedAndConvertsTheNext() {
        EditorDriver set = EditorDriver.open().type("a\t900 mm\t4 cm\n");

        assertEquals(Unit.MILLIMETRE, set.problem().unit());
        assertEquals(List.of("a|900|40|1||"), set.rows());
    }

    @Test
    void selectionIsLinkedBothWays() {
        List<Piece> pieces = List.of(piece("a", 3, 2), piece("b", 5, 4), piece("c", 1, 1));
        EditorDriver set = EditorDriver.open(pieces.toArray(Piece[]::new));
        set.goTo(1, 0).press(SWT.SHIFT | SWT.ARROW_DOWN);
        BitSet lastTwo = BitSet.valueOf(new long[] {0b110});
        Ui.waitUntil(
                "the link has the rows",
                () -> SelectionLink.get().current().indicesIn(pieces).equals(lastTwo));

        SelectionLink.get().select(this, new PieceSelection(pieces, BitSet.valueOf(new long[] {0b101})));
        set.run("deleteRows");
        assertEquals(List.of("b|5|4|1||"), set.rows());
    }

    @Test
    void onlyTheRowsInViewAreMadeOfAHundredThousand() {
        EditorDriver set = EditorDriver.open(IntStream.rangeClosed(1, 100_000)
                .mapToObj(side -> Piece.of(side, 1))
                .toArray(Piece[]::new));
        int[] made = {0};
        set.table().addListener(SWT.SetData, event -> made[0]++);

        set.press(SWT.MOD1 | SWT.END, SWT.HOME).type("last\n");
        Ui.waitUntil("the cursor is in view", () -> set.table().getTopIndex() > 99_900);
        set.sortBy(1);
        set.sortBy(1);
        assertEquals("last|100000|1|1||", set.row(0));
        set.filter("9999", 19);
        assertTrue(made[0] < 1000, () -> made[0] + " rows were made");
    }

    @Test
    void manyLinesAreDroppedInSlicesDownToTheLast() {
        EditorDriver set = EditorDriver.open(IntStream.rangeClosed(1, 9000)
                .mapToObj(side -> Piece.of(side, 1))
                .toArray(Piece[]::new));

        set.press(SWT.MOD1 | SWT.END).edit("selectAll").run("deleteRows").type("only\t3\t2\n");

        Ui.waitUntil("the lines are dropped", () -> set.table().getItemCount() == 2);
        assertEquals(List.of("only|3|2|1||"), set.rows());
    }
}
