package org.packwright.cli.sprites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.cli.Shell;

class SpritesCommandTest {
    private Path folder;
    private Shell shell;

    @BeforeEach
    void copyIcons(@TempDir Path scratch) throws IOException {
        folder = scratch;
        shell = new Shell(folder);
        Path icons = Files.createDirectory(folder.resolve("icons"));
        try (Stream<Path> examples = Files.list(Shell.root().resolve("examples/icons"))) {
            for (Path icon : examples.toList()) {
                Files.copy(icon, icons.resolve(icon.getFileName()));
            }
        }
    }

    @Test
    void aSecondRunInAnotherOrderAndLocaleWritesTheSameBytes() throws Exception {
        List<String> outputs = List.of("icons/a.png", "a.css", "a.html", "a.json", "a.atlas");
        String options = " --crop -o " + String.join(" -o ", outputs);
        assertEquals(
                "",
                shell.run("sprites icons" + options)
                        .expect(0, "23 sprites (22 distinct) on 1 page")
                        .out());
        for (String output : outputs) {
            Files.copy(folder.resolve(output), folder.resolve(output + ".first"));
        }

        shell.javaOptions("-Duser.language=tr -Duser.country=TR")
                .run("sprites $(ls -r icons/*.png) --threads 1" + options)
                .expect(0, "icons/a.png: left out");

        for (String output : outputs) {
            assertEquals(-1, Files.mismatch(folder.resolve(output), folder.resolve(output + ".first")), output);
        }
    }

    @Test
    void optionsReachTheAtlasAndChangesAreTold() throws Exception {
        shell.run("sprites icons/coin_*.png -o a.png -o a.css --arrange horizontal --extrude 1 --gap 1"
                        + " --max-width 70 --css-prefix i-")
                .expect(0, "gap is widened to 2", "2 pages of 68 × 34, 34 × 34", "wrote a.png, a-2.png, a.css");

        assertTrue(shell.read("a.css").contains(".i-coin_3 {"));
        assertTrue(shell.read("a.css").contains("url(\"a.png\") -35px -1px"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            icons -o a.png -o a.css --rotate      | 2 | --rotate cannot go with a.css | upright
            icons -o a.png --gap 0.5              | 2 | --gap must be a whole number  | 0.5
            icons none.png -o a.png --max-width 120 | 2 | none.png: no such file      | mountains.png: 128 x 72
            icons -o a.png --max-width 100        | 3 | icons/play.png: 112 x 40      | mountains.png: 128 x 72
            icons -o icons/sun.png                | 2 | icons/sun.png                 | would be overwritten
            """)
    void refusalsNameTheirCauses(String arguments, int status, String cause, String more) throws Exception {
        shell.run("sprites " + arguments).expect(status, cause, more);

        assertFalse(Files.exists(folder.resolve("a.png")));
    }
}
