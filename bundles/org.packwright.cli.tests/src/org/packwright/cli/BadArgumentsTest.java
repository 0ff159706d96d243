package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each search here would outlast the test's patience, so a mistake that is found only after it counts as a hang. */
class BadArgumentsTest {
    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("in.txt", Inputs.endless(40));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --rotat                          | did you mean --rotate?
                    --kerf=-1                        | --kerf must be 0 or more
                    --max-width 1e999999999          | --max-width is too large
                    --algorithm magic                | --algorithm must be one of auto
                    --strip-width 9 --square         | --strip-width and --square ask for different goals
                    --sheet 9x9 --max-width 9        | --sheet and --max-width ask for different goals
                    --guillotine                     | --guillotine needs sheets
                    --sheet 9x9 --algorithm genetic  | packs only a box or a strip
                    --format pdf                     | --format must be one of
                    -o out.doc                       | out.doc: cannot be written
                    -o nowhere/out.svg               | there is no folder
                    -o ./in.txt                      | would be overwritten
                    """)
    void isRefusedBeforeTheSearch(String options, String message) throws Exception {
        assertEquals(
                "",
                shell.run("solve in.txt --time 1000 " + options)
                        .expect(2, message)
                        .out());
    }

    @Test
    void allBadSettingsAreNamedAtOnce() throws Exception {
        shell.run("solve in.txt --time 0 --target 95 --pairing best").expect(2, "--time", "--target", "--pairing");
    }

    @Test
    void badRowsAreNamedByFileAndLine() throws Exception {
        shell.write("bad.txt", "3 2\n4 NaN\n5 5\n0 1\n");

        shell.run("solve bad.txt").expect(2, "bad.txt, line 2", "bad.txt, line 4");
        shell.run("solve missing.txt").expect(2, "missing.txt");
    }

    @Test
    void aBrokenLayoutFailsTheCheck() throws Exception {
        shell.write("overlap.txt", "0 0 2 2\n1 1 2 2\n# efficiency 0.888889\n# seconds 0\n");

        shell.run("check overlap.txt").expect(2, "overlaps");
    }
}
