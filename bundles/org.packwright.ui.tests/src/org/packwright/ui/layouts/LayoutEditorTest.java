package org.packwright.ui.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.Samples.at;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.Unplaced;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Editors;
import org.packwright.ui.Ids;
import org.packwright.ui.RecentFiles;
import org.packwright.ui.Samples;
import org.packwright.ui.runs.Run;
import org.packwright.ui.runs.Runs;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class LayoutEditorTest {
    @TempDir
    Path folder;

    @Test
    void aSavedResultOpensAgain() {
        Layout result = solve();
        Path file = folder.resolve("result.pwlayout");
        assertEquals(1, Runs.get().unsavedResults());

        new WriteLayoutHandler.Save().write(result, file);
        Ui.waitForJobs();
        assertEquals(0, Runs.get().unsavedResults());
        assertEquals(file, RecentFiles.list().get(0));
        assertTrue(Widgets.all(Ui.page().getWorkbenchWindow().getShell(), CLabel.class).stream()
                .anyMatch(label -> ("Wrote " + file).equals(label.getText())));

        open(file);
        assertEquals(Ids.LAYOUT_EDITOR, Ui.page().getActiveEditor().getSite().getId());
        assertEquals(
                result.sheets(),
                CurrentLayout.of(Ui.page()).orElseThrow().layout().sheets());
    }

    @Test
    void aFailedSaveIsReportedAndLeavesTheResultUnsaved() {
        Layout result = solve();
        Path file = folder.resolve("missing/result.pwlayout");

        String message = Dialogs.answer("OK", () -> new WriteLayoutHandler.Save().write(result, file));

        assertTrue(message.contains(file.toString()), message);
        assertEquals(1, Runs.get().unsavedResults());
    }

    @Test
    void anOverlapIsShownInPlaceOfTheLayout() throws IOException {
        open(Files.writeString(folder.resolve("bad.txt"), "0 0 6 4\n5 0 4 2\n# efficiency 0.9\n"));

        assertTrue(Widgets.text(editor()).contains("overlaps"));
        assertFalse(Ui.isEnabled(Ids.EXPORT_LAYOUT));
    }

    @Test
    void showsUnitsAndUnplacedPieces() {
        Stock stock = Stock.of(BigDecimal.TEN, BigDecimal.TEN);
        Problem problem = Problem.of(List.of(Piece.of(10, 5), Piece.of(20, 5).withName("beam")))
                .withGoal(new Goal.Sheets(List.of(stock), false))
                .withUnit(Unit.CENTIMETRE);
        Sheet sheet = new Sheet(stock.size(), 0, List.of(at(0, 0, 0, false)));
        Unplaced beam = new Unplaced(1, 1, Unplaced.Reason.TOO_LARGE);

        Editors.openLayout(Ui.page(), "plan", new Layout(problem, List.of(sheet), List.of(beam), Provenance.UNKNOWN));
        Ui.waitForJobs();

        Table unplaced = Widgets.first(editor(), Table.class);
        assertTrue(Widgets.text(editor()).contains("50.00 %  ·  1 sheet of 10 × 10 cm"));
        assertTrue(unplaced.isVisible());
        assertEquals(
                "Not placed: beam (20 × 5 cm): too large for any sheet",
                unplaced.getItem(0).getText());
    }

    private static Layout solve() {
        Run run = Runs.get().start("quick", Samples.quick());
        Ui.waitForJobs();
        return run.best().orElseThrow().layout();
    }

    private static void open(Path file) {
        Editors.openFiles(Ui.page(), List.of(file));
        Ui.waitForJobs();
    }

    private static Control editor() {
        return Widgets.of(Ui.page().getActiveEditor());
    }
}
