package org.packwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.Editors;
import org.packwright.ui.Examples;
import org.packwright.ui.Ids;
import org.packwright.ui.RecentFiles;
import org.packwright.ui.drawing.LayoutCanvas;
import org.packwright.ui.runs.Runs;
import org.packwright.ui.testing.Canvases;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

/** From a file to its layout, through the editor, the jobs and the views together. */
@WorkbenchTest
class MainJobTest {
    private static final String DELETE_ROWS = "org.packwright.ui.editor.deleteRows";

    @TempDir
    Path folder;

    @Test
    void opensASetSolvesItAndShowsTheLayout() throws IOException {
        assertFalse(Ui.isEnabled(Ids.SOLVE));
        solveThreePieces();

        Layout layout = canvas().drawing().orElseThrow().layout();
        assertEquals(List.of(), LayoutChecker.faults(layout));
        assertEquals(3, layout.sheets().get(0).placements().size());
        assertTrue(Widgets.text(Widgets.of(layoutView())).contains("100.00 %  ·  60 × 60 mm"));
        assertEquals(folder.resolve("parts.csv"), RecentFiles.list().get(0));
    }

    @Test
    void selectionIsLinkedBothWaysEvenAfterAnEdit() throws IOException {
        solveThreePieces();

        Canvases.click(canvas(), Canvases.cornerOf(canvas(), 1));
        Ui.page().activate(Ui.page().getActiveEditor());
        Ui.waitUntil("the editor takes commands", () -> Ui.isEnabled(DELETE_ROWS));
        Ui.execute(DELETE_ROWS);
        List<Piece> left =
                ActiveSet.of(Ui.page()).orElseThrow().snapshot().problem().pieces();
        assertEquals(List.of("top", "back"), left.stream().map(Piece::name).toList());

        Ui.execute(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        Ui.waitUntil(
                "the rows left are highlighted",
                () -> canvas().selectedPieces().toString().equals("{0, 2}"));
    }

    @Test
    void theFirstExampleIsReadyToSolve() {
        open(Examples.first().orElseThrow());

        Ui.execute(Ids.SOLVE);

        Ui.waitUntil("a layout is shown", () -> canvas().drawing().isPresent());
        assertTrue(canvas().drawing().orElseThrow().layout().isComplete());
    }

    @Test
    void aMissingFileIsNamed() {
        Path missing = folder.resolve("missing.csv");

        String message = Dialogs.answer("OK", () -> Editors.openFiles(Ui.page(), List.of(missing)));

        assertTrue(message.contains(missing + ": no such file"), message);
    }

    @Test
    void quittingAsksAboutJobsAndUnsavedResults() throws IOException {
        assertTrue(QuitGuard.mayQuit());
        solveThreePieces();
        open(Examples.folder().orElseThrow().resolve("random-30.txt"));
        PieceSet set = ActiveSet.of(Ui.page()).orElseThrow().snapshot();
        Runs.get()
                .start(
                        "long",
                        new PieceSet(
                                set.problem(),
                                set.settings().withSeconds(3600.0).withThreads(1)));

        AtomicBoolean quits = new AtomicBoolean(true);
        String question = Dialogs.answer("Cancel", () -> quits.set(QuitGuard.mayQuit()));

        assertFalse(quits.get());
        assertTrue(question.contains("1 job has not finished.\n1 layout has not been saved."), question);
    }

    private void solveThreePieces() throws IOException {
        open(Files.writeString(
                folder.resolve("parts.csv"), "name,width (mm),height (mm)\ntop,60,20\nside,20,40\nback,40,40\n"));
        Ui.execute(Ids.SOLVE);
        Ui.waitForJobs();
    }

    private static void open(Path file) {
        Editors.openFiles(Ui.page(), List.of(file));
        Ui.waitForJobs();
        Ui.waitUntil("the set is read", () -> Ui.isEnabled(Ids.SOLVE));
    }

    private static IViewPart layoutView() {
        return Ui.page().findView(Ids.LAYOUT_VIEW);
    }

    private static LayoutCanvas canvas() {
        return Canvases.of(layoutView()).get(0);
    }
}
