package org.packwright.sprites.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsupportedImagesTest {
    @Test
    void picturesInOtherFormatsAreNotLeftOutSilently(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.png", "b.webp", "c.TGA", "notes.txt", ".hidden.webp")) {
            Files.createFile(folder.resolve(name));
        }
        Findings findings = new Findings();

        assertEquals(
                1, ImageFinder.find(List.of(folder), file -> false, findings).size());
        assertEquals(
                List.of(folder.resolve("b.webp") + " and 1 more: left out: only PNG, JPEG, GIF and BMP can be read"),
                findings.notices());
    }
}
