package org.packwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.editor.EditorDriver.piece;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Artwork;
import org.packwright.model.Piece;
import org.packwright.model.Rotation;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class ClipboardTest {
    @Test
    void aBlockOverwritesFromTheCursorAndGrowsTheTableInOneStep() {
        EditorDriver set = EditorDriver.open(piece("a", 3, 2), piece("b", 5, 4));
        set.goTo(1, 1).paste("10\t20\r\n30\tx\r\n");
        assertEquals(List.of("a|3|2|1||", "b|10|20|1||", "|30|x|1||"), set.rows());

        set.edit("undo");
        assertEquals(List.of("a|3|2|1||", "b|5|4|1||"), set.rows());
    }

    @Test
    void oneValueFillsTheSelection() {
        EditorDriver set = EditorDriver.open(piece("a", 3, 2), piece("b", 5, 4));
        set.goTo(0, 5).press(SWT.SHIFT | SWT.ARROW_DOWN).paste("Oak\n");

        assertEquals(List.of("a|3|2|1||Oak", "b|5|4|1||Oak"), set.rows());
    }

    @Test
    void copiedNamesStayTextInASpreadsheetAndComeBackWhole() {
        EditorDriver set = EditorDriver.open(piece("=1+1", 3, 2), piece("11\" side", 5, 4));
        set.press(SWT.SHIFT | SWT.ARROW_DOWN, SWT.SHIFT | SWT.ARROW_RIGHT, SWT.SHIFT | SWT.ARROW_RIGHT)
                .edit("copy");
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertEquals(
                List.of("'=1+1\t3\t2", "\"11\"\" side\"\t5\t4"), text.lines().toList());

        set.goTo(2, 0).paste(text);
        assertEquals(set.rows().subList(0, 2), set.rows().subList(2, 4));
    }

    @Test
    void aListWithHeadingsOrBareNumbersGoesThroughTheImport() {
        EditorDriver set = EditorDriver.open().paste("Anzahl;Länge;Breite;Bezeichnung\n2;600,5;400;Seite\n");
        set.goTo(1, 0).paste("30\t20\n10\t5\n");

        assertEquals(List.of("Seite|600.5|400|2||", "|30|20|1||", "|10|5|1||"), set.rows());
    }

    @Test
    void cellsThatFindNoColumnAreReported() {
        EditorDriver set = EditorDriver.open(piece("a", 3, 2)).goTo(0, 5).paste("Oak\tspare");

        assertEquals(List.of("a|3|2|1||Oak"), set.rows());
        assertTrue(set.labels().contains("beyond the last column"));
    }

    @Test
    void artworkSurvivesEditingDuplicatingCuttingAndSaving(@TempDir Path folder) throws IOException {
        Artwork artwork = new Artwork.Drawing("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 1 1\"/>");
        Path file = folder.resolve("shapes.pwset");
        EditorDriver set = EditorDriver.open(
                file, new Piece("star", BigDecimal.ONE, BigDecimal.ONE, 1, Rotation.AS_SET, "", artwork));
        set.type("moon\t2\t3\t4\ty\tfoil\n").goTo(0, 0).run("duplicateRows");
        set.edit("selectAll").edit("cut").goTo(0, 0).edit("paste").save();
        set.close();

        Piece expected = new Piece("moon", new BigDecimal(2), new BigDecimal(3), 4, Rotation.ALLOWED, "foil", artwork);
        assertEquals(
                List.of(expected, expected), EditorDriver.open(file).problem().pieces());
    }
}
