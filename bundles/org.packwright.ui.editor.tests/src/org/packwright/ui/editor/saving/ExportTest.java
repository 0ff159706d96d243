package org.packwright.ui.editor.saving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Piece;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class ExportTest {
    @Test
    void piecesGoToCsvAndPlainTextAndWhatIsLeftOutIsNamed(@TempDir Path folder) throws IOException {
        Draft draft = Draft.EMPTY.withMorePieces(
                List.of(Piece.of(3, 2).withName("side").withQuantity(2)));
        Saver saver = new Saver(Ui.page().getWorkbenchWindow().getShell(), "set", draft, Optional.empty());

        assertEquals(Optional.of(List.of()), saver.exportTo(folder.resolve("a.csv")));
        assertEquals("side,3,2,2,,", Files.readAllLines(folder.resolve("a.csv")).get(1));

        assertTrue(saver.exportTo(folder.resolve("a.txt")).orElseThrow().contains("the names"));
        assertEquals(List.of("3 2", "3 2"), Files.readAllLines(folder.resolve("a.txt")));
    }
}
