package org.packwright.ui.editor.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.ImportOptions;

/** Reads real files, so that a message reworded in the import cannot slip past. */
class WordingTest {
    @TempDir
    Path folder;

    @Test
    void aDoubtAboutATablePointsToThePreviewOrTheForm() throws IOException {
        assertRemedy("a.csv", "width;height\n1,200;400\n", "change it in the import's preview.");
        assertRemedy("a.csv", "name,width\na,1\n", "name the columns in the import's preview");
        assertRemedy("a.csv", "width,height\n1,2,3,4\n", "name the columns in the import's preview");
    }

    @Test
    void aContainerPointsToTheGoal() throws IOException {
        assertRemedy("a.txt", "2\n20\n3 4\n5 6\n", "choose a strip 20 wide.");
        assertRemedy("a.txt", "2\n20 30\n3 4\n5 6\n", "choose stock sheets of 20 x 30, or a strip 20 wide.");
        assertRemedy(
                "a.block",
                "Outline: 12.5 9\nNumBlocks: 1\nNumTerminals: 0\nalu 3 4\n",
                "set Max width to 12.5 and Max height to 9.");
    }

    @Test
    void theUsersOwnTextIsLeftAlone() {
        List<String> quoted = List.of("Line 2: width must be a number, but is \"give --unit\"");

        assertEquals(quoted, Wording.of(quoted));
    }

    private void assertRemedy(String name, String content, String remedy) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        String messages = String.join(
                "\n", Importer.ofSet(file).attempt(ImportOptions.DEFAULT).messages());

        assertTrue(messages.contains(remedy), messages);
        assertFalse(messages.contains("--"), messages);
    }
}
