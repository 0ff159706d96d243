package org.packwright.ui.sprites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Editors;
import org.packwright.ui.Examples;
import org.packwright.ui.Ids;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class SpriteWorkflowTest {
    private static final String EXPORT = "org.packwright.ui.sprites.exportAtlas";

    private final Path icons = Examples.folder().orElseThrow().resolve("icons");
    private Path folder;

    @BeforeEach
    void useScratchFolder(@TempDir Path scratch) {
        folder = scratch;
    }

    @Test
    void aDroppedFolderIsCroppedSolvedAndExported() throws IOException {
        Dialogs.use(() -> Editors.openFiles(Ui.page(), List.of(icons)), dialog -> {
            assertTrue(Widgets.text(dialog).contains("23 images read."));
            Widgets.press(dialog, "Crop transparent borders, and keep their offsets");
            Widgets.press(dialog, "Import");
        });
        Ui.waitForJobs();
        assertEquals("icons", Ui.page().getActiveEditor().getTitle());
        assertEquals(22, activeSet().problem().pieces().size(), "two of the images are the same");

        Ui.execute(Ids.SOLVE);
        Ui.waitForJobs();
        Layout layout = CurrentLayout.of(Ui.page()).orElseThrow().layout();
        export(dialog -> Widgets.press(dialog, "Export"));
        Ui.waitForJobs();

        ImageData page = new ImageData(folder.resolve("atlas.png").toString());
        assertEquals(
                page.width + " x " + page.height, layout.sheets().get(0).size().toString());
        String json = Files.readString(folder.resolve("atlas.json"));
        assertTrue(json.contains("\"heart.png\"") && json.contains("\"life.png\""));
        assertTrue(json.contains("\"trimmed\": true"));
        List<CLabel> labels = Widgets.all(Ui.page().getWorkbenchWindow().getShell(), CLabel.class);
        assertTrue(labels.stream()
                .anyMatch(label -> String.valueOf(label.getText()).startsWith("Exported 23 sprites")));
    }

    @Test
    void moreImagesJoinTheSetUndoablyAndBadOnesAreNamed() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.png"), "no picture");
        importImages("sun.png");

        Dialogs.use(() -> Editors.openFiles(Ui.page(), List.of(icons.resolve("moon.png"), broken)), dialog -> {
            assertTrue(Widgets.first(dialog, Text.class).getText().contains("broken.png: not a PNG"));
            Widgets.press(dialog, "Import");
        });
        Ui.waitForJobs();
        assertEquals(List.of("sun.png", "moon.png"), pieceNames());

        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("sun.png"), pieceNames());
    }

    @Test
    void turnedSpritesCannotBeExportedAsCss() throws NoLayoutException {
        importImages("rocket.png");
        Goal low = new Goal.Box(null, BigDecimal.valueOf(60), null, false, false);
        showLayoutOf(activeSet().problem().withGoal(low).withRotate(true));

        export(dialog -> {
            Widgets.press(dialog, "CSS style sheet (.css)");
            assertTrue(((TitleAreaDialog) dialog.getData()).getErrorMessage().contains("turned sprites"));
            assertFalse(dialog.getDefaultButton().isEnabled());
            Widgets.press(dialog, "Cancel");
        });

        assertFalse(Files.exists(folder.resolve("atlas.png")));
    }

    @Test
    void anImageThatIsNoAtlasIsNeverReplaced() throws IOException, NoLayoutException {
        Path image = Files.copy(icons.resolve("sun.png"), folder.resolve("atlas.png"));
        importImages("sun.png");
        showLayoutOf(activeSet().problem());

        CompletableFuture<String> refusal = new CompletableFuture<>();
        export(dialog -> {
            Widgets.press(dialog, "Export");
            // The refusal can come at any time from now on, so its answer must be waiting already.
            Display.getCurrent().asyncExec(() -> refusal.complete(Dialogs.answer("OK", Ui::flush)));
        });
        Ui.waitUntil("the export is refused", refusal::isDone);

        assertTrue(refusal.join().contains("so it is kept"));
        assertEquals(-1, Files.mismatch(image, icons.resolve("sun.png")));
    }

    @Test
    void exportWithoutImagesSaysWhatToDo() throws NoLayoutException {
        showLayoutOf(Problem.of(List.of(Piece.of(2, 3))));

        assertTrue(Dialogs.answer("OK", () -> Ui.execute(EXPORT)).contains("Import Images"));
    }

    private void importImages(String name) {
        Dialogs.answer("Import", () -> Editors.openFiles(Ui.page(), List.of(icons.resolve(name))));
        Ui.waitForJobs();
    }

    private void export(Consumer<Shell> user) {
        Dialogs.use(() -> Ui.execute(EXPORT), dialog -> {
            Widgets.first(dialog, Text.class)
                    .setText(folder.resolve("atlas.png").toString());
            user.accept(dialog);
        });
    }

    private static void showLayoutOf(Problem problem) throws NoLayoutException {
        Editors.openLayout(Ui.page(), "test", Solver.solve(problem, SolverSettings.DEFAULT.withIterations(1L)));
        Ui.waitForJobs();
    }

    private static PieceSet activeSet() {
        return ActiveSet.of(Ui.page()).orElseThrow().snapshot();
    }

    private static List<String> pieceNames() {
        return activeSet().problem().pieces().stream().map(Piece::name).toList();
    }
}
