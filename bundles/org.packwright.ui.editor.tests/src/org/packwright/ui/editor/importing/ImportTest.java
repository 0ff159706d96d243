package org.packwright.ui.editor.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.ImportOptions;
import org.packwright.model.Goal;
import org.packwright.model.PieceSet;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.ui.Background;
import org.packwright.ui.Editors;
import org.packwright.ui.FileInput;
import org.packwright.ui.Ids;
import org.packwright.ui.editor.EditorDriver;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.page.SetPage;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class ImportTest {
    @TempDir
    Path folder;

    @Test
    void openingShowsWhatWasLeftOutAndTheUnit() throws IOException {
        EditorDriver set = EditorDriver.open(write("Label,Length (mm),Width (mm),Colour\nside,600,400,red\n"));

        assertEquals(List.of("side|600|400|1||"), set.rows());
        assertTrue(set.labels().contains("Colour"), set.labels());
        assertEquals(Unit.MILLIMETRE, set.problem().unit());
    }

    @Test
    void aListOfSeveralMaterialsOffersStockSheets() throws IOException {
        EditorDriver set = EditorDriver.open(write("width,height,material\n6,4,Oak\n5,5,Ash\n"));
        assertTrue(set.labels().contains("The list has 2 materials"), set.labels());

        set.follow("Use stock sheets");

        assertTrue(set.offers("guillotine"));
        assertTrue(set.labels().contains("Gap (kerf)"), set.labels());
        assertFalse(set.labels().contains("The list has 2 materials"));
    }

    @Test
    void everyBadRowIsListedAndTheMendedFileCanBeTriedAgain() throws IOException {
        EditorDriver set = EditorDriver.open(write("width,height\n1,x\n2,2\n0,3\n"));
        String faults = Widgets.all(set.root(), Text.class).stream()
                .filter(Text::isVisible)
                .findFirst()
                .orElseThrow()
                .getText();
        assertEquals(
                List.of("Line 2", "Line 4"),
                faults.lines().map(line -> line.split(":")[0]).toList());
        assertFalse(set.editor().canSolve());

        write("width,height\n1,1\n");
        set.follow("Try again");
        assertEquals(List.of("|1|1|1||"), set.rows());
    }

    @Test
    void aCancelledReadingCanBeTriedAgain() throws IOException {
        IJobManager jobs = Job.getJobManager();
        FileInput list = new FileInput(write("3 2\n"));
        jobs.suspend();
        try {
            Editors.open(Ui.page(), list, Ids.SET_EDITOR);
            jobs.cancel(Background.FAMILY);
        } finally {
            jobs.resume();
        }
        EditorDriver set = EditorDriver.active();
        Ui.waitUntil("the editor gives up", () -> set.labels().contains("list.csv could not be read."));

        set.follow("Try again");

        assertEquals(List.of("|3|2|1||"), set.rows());
    }

    @Test
    void thePreviewReassignsColumnsDecimalMarkEncodingAndMaterial() throws IOException {
        String table = "name;length;width;spare;material\nПолка;1,200;400;350;Oak\nb;5;5;5;Pine\n";
        EditorDriver set =
                EditorDriver.open(Files.writeString(folder.resolve("a.csv"), table, Charset.forName("KOI8-R")));

        Dialogs.use(() -> set.follow("Review the import…"), dialog -> {
            Map.of("decimal", "point", "encoding", "KOI8-R", "material", "Oak").forEach((key, text) -> {
                EditorDriver.set(dialog, key, text);
                Ui.waitForJobs();
            });
            Widgets.first(dialog, Table.class).getColumn(4).notifyListeners(SWT.Selection, new Event());
            choose(dialog, "Height (y)");
            Ui.waitForJobs();
            Widgets.press(dialog, "Import");
        });

        assertEquals(List.of("Полка|1200|350|1||Oak"), set.rows());
    }

    @Test
    void aStockFileFillsTheStockTableInOneStep() throws IOException {
        Path stock = write("name,length,width,qty,price\nfull,2440,1220,3,40\n");
        Shell shell = new Shell(Display.getCurrent());
        SetDocument document = new SetDocument();
        try {
            Imports imports = new Imports(new SetPage(shell, document));
            Dialogs.answer("Import", () -> imports.importStock(stock));
            Ui.flush();

            Stock full =
                    new Stock("full", new BigDecimal(2440), new BigDecimal(1220), 3, new BigDecimal(40), "", false);
            assertEquals(
                    new Goal.Sheets(List.of(full), false),
                    document.draft().toSet().problem().goal());
            document.undo();
            assertEquals(Draft.EMPTY, document.draft());
        } finally {
            shell.dispose();
        }
    }

    @Test
    void importActsOnTheEditorInFrontWhileAViewHasTheFocus() throws IOException {
        String review = "org.packwright.ui.editor.reviewImport";
        EditorDriver.open(write("3 2\n"));
        EditorDriver untitled = EditorDriver.open();
        assertFalse(Ui.isEnabled(review));

        untitled.close();
        Ui.showView(Ids.LAYOUT_VIEW);
        Dialogs.use(() -> Ui.execute(review), dialog -> {
            assertEquals("Import from list.csv", dialog.getText());
            Widgets.press(dialog, "Cancel");
        });
    }

    @Test
    void aGuessIsToldInTheWordsOfTheWorkbench() throws IOException {
        Attempt<PieceSet> attempt = Importer.ofSet(write("5 3 2\n7 4 1\n")).attempt(ImportOptions.DEFAULT);

        assertFalse(attempt.isCertain());
        assertTrue(
                attempt.messages().get(0).endsWith("change it in the import's preview."), attempt.messages()::toString);
    }

    private static void choose(Shell dialog, String label) {
        Menu menu = Widgets.first(dialog, Table.class).getMenu();
        Stream.of(menu.getItems()).filter(item -> item.getText().equals(label)).forEach(item -> {
            item.setSelection(true);
            item.notifyListeners(SWT.Selection, new Event());
        });
        menu.setVisible(false);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), text);
    }
}
