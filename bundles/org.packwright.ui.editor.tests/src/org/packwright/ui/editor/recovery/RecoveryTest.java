package org.packwright.ui.editor.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.editor.EditorDriver.piece;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.ui.FileInput;
import org.packwright.ui.editor.EditorDriver;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class RecoveryTest {
    @TempDir
    Path folder;

    @Test
    void editsComeBackAfterACrashWithTheirMistakes() throws IOException {
        Path file = folder.resolve("a.pwset");
        EditorDriver set = EditorDriver.open(file, piece("a", 3, 2)).set("gap", "wide");
        crash(set.goTo(1, 0).type("b\t5\ttall\n"), "tall");

        Dialogs.answer("Restore", new Recovery()::earlyStartup);
        Ui.waitForJobs();

        EditorDriver restored = EditorDriver.active();
        assertEquals(new FileInput(file), restored.editor().getEditorInput());
        assertEquals(List.of("a|3|2|1||", "b|5|tall|1||"), restored.rows());
        assertEquals("wide", restored.textOf("gap"));
        assertTrue(restored.editor().isDirty());
        assertEquals(List.of(), JournalFolder.leftBehind());
        assertEquals(1, journals().size(), "the restored edits are kept against the next crash");
    }

    @Test
    void theOfferCanBePutOffOrDeclined() throws IOException {
        crash(EditorDriver.open().type("only\t5\t4\n"), "only");

        Dialogs.answer("Later", new Recovery()::earlyStartup);
        Ui.waitForJobs();
        assertEquals(1, JournalFolder.leftBehind().size());

        Dialogs.answer("Discard", new Recovery()::earlyStartup);
        Ui.waitForJobs();
        assertEquals(List.of(), journals());
        assertEquals(0, Ui.page().getEditorReferences().length);
    }

    @Test
    void savingLeavesNothingToRestore() throws IOException {
        EditorDriver set =
                EditorDriver.open(folder.resolve("a.pwset"), piece("a", 3, 2)).type("b\n");
        Ui.waitUntil("the edit is kept", () -> !journals().isEmpty());

        set.save();
        Ui.waitUntil("the journal is gone", () -> journals().isEmpty());
    }

    /** Leaves the editor's journal behind as an earlier run would have, once it holds the text. */
    private static void crash(EditorDriver set, String lastTyped) throws IOException {
        Ui.waitUntil("the edits are kept", () -> journals().stream().anyMatch(file -> holds(file, lastTyped)));
        Files.copy(journals().get(0), JournalFolder.path().resolve("earlier.json"));
        set.close();
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.readString(file).contains(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> journals() {
        File[] files = JournalFolder.path().toFile().listFiles((parent, name) -> name.endsWith(".json"));
        return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
    }
}
