package org.packwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.editor.EditorDriver.piece;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.SetFiles;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class SavingTest {
    @TempDir
    Path folder;

    @Test
    void aSavedSetOpensAgainWithItsGoalAndSettings() throws IOException {
        Path file = folder.resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2));
        set.set("rotate", "true").set("unit", "mm").set("algorithm", "hybrid").set("population", "12");
        set.goTo(1, 0).type("Полка\t0.1\t7").save();
        assertFalse(set.editor().isDirty());
        PieceSet saved = set.editor().snapshot();
        set.close();

        EditorDriver reopened = EditorDriver.open(file);
        assertEquals(saved, reopened.editor().snapshot());
        assertEquals(List.of("a|3|2|1||", "Полка|0.1|7|1||"), reopened.rows());
    }

    @Test
    void whatAFormatCannotHoldIsNamedBeforeItIsLost() throws IOException {
        Path file = Files.writeString(folder.resolve("plain.txt"), "# mine\n3 2\n");
        EditorDriver set = EditorDriver.open(file).type("named\n");

        String listed = listedBy("Cancel", set::save);
        assertTrue(listed.contains("names") && listed.contains("comments"), listed);
        assertEquals("# mine\n3 2\n", Files.readString(file));
        assertTrue(set.editor().isDirty());

        Dialogs.answer("Save Anyway", set::save);
        assertEquals("3 2\n", Files.readString(file));
    }

    @Test
    void badRowsAreLeftOutOnlyOnRequest() throws IOException {
        Path file = folder.resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2), piece("b", 5, 4))
                .goTo(1, 2)
                .type("0\n");

        assertEquals("• Row 2: height must be above 0, but is 0", listedBy("Keep Editing", set::save));
        assertTrue(set.editor().isDirty());

        Dialogs.answer("Save Without Them", set::save);
        set.close();
        assertEquals(List.of("a|3|2|1||"), EditorDriver.open(file).rows());
    }

    @Test
    void aChangeOnDiskIsNotOverwrittenUnaskedAndCanBeLoaded() throws IOException {
        Path file = folder.resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2)).type("mine\n");
        SetFiles.write(PieceSet.of(Problem.of(List.of(piece("theirs", 9, 9)))), file);

        assertTrue(Dialogs.answer("Cancel", set::save).contains("changed on disk"));
        set.editor().setFocus();
        Ui.waitForJobs();
        set.follow("Reload");
        assertEquals(List.of("theirs|9|9|1||"), set.rows());
        assertFalse(set.editor().isDirty());

        assertEquals(List.of("mine|3|2|1||"), set.edit("undo").rows());
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheEdits() throws IOException {
        Path file = Files.createDirectory(folder.resolve("gone")).resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2)).type("b\n");
        Files.delete(file);
        Files.delete(file.getParent());

        assertTrue(Dialogs.answer("OK", set::save).contains("a.pwset"));
        assertTrue(set.editor().isDirty());
    }

    @Test
    void closingAsksFirst() throws IOException {
        Path file = folder.resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2)).type("b");
        Runnable close = () -> Ui.page().closeEditor(set.editor(), true);

        Dialogs.answer("Cancel", close);
        assertTrue(set.editor().isDirty());

        Dialogs.answer("Save", close);
        assertEquals(0, Ui.page().getEditorReferences().length);
        assertEquals(List.of("b|3|2|1||"), EditorDriver.open(file).rows());
    }

    private static String listedBy(String button, Runnable action) {
        StringBuilder listed = new StringBuilder();
        Dialogs.use(action, dialog -> {
            listed.append(Widgets.first(dialog, Text.class).getText());
            Widgets.press(dialog, button);
        });
        return listed.toString();
    }
}
