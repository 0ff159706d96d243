package org.packwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.cli.Shell;
import org.packwright.cli.terminal.UsageException;

class ExperimentCommandTest {
    private Shell shell;

    @BeforeEach
    void writeASet(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("set.txt", "3 2\n1 3\n");
    }

    @Test
    void comparesEveryCombinationAndWritesAllThreeFiles() throws Exception {
        String report = shell.run("experiment set.txt --runs 2 --seed 5 --iterations 9 --target 0.9"
                        + " --vary algorithm=hybrid,height-sort --vary rotate=true,false -o r.txt -o c.csv -o p.svg")
                .expect(0)
                .out();

        List<String> rows = report.lines()
                .skip(3)
                .limit(4)
                .map(row -> row.replaceAll(" +2 +[\\d.]+ +\\d+ ", " ").replaceAll(" +", " "))
                .toList();
        assertEquals(
                List.of(
                        "hybrid rotate=true 1.0000 1.0000 1.0000 0.0000 2 of 2",
                        "hybrid rotate=false 0.7500 0.7500 0.7500 0.0000 0 of 2",
                        "height-sort rotate=true 1.0000 1.0000 1.0000 0.0000 2 of 2",
                        "height-sort rotate=false 0.7500 0.7500 0.7500 0.0000 0 of 2"),
                rows);
        assertEquals(report, shell.read("r.txt"));
        assertTrue(shell.read("c.csv").contains("\nhybrid rotate=false,6,0,"));
        assertTrue(shell.read("p.svg").contains(">height-sort rotate=true</text>"));
    }

    @Test
    void aConfigurationWithoutALayoutIsReportedWithStatus3() throws Exception {
        shell.run("experiment set.txt --runs 1 --iterations 1 --vary max-width=2,4")
                .expect(3, "max-width=2: 1 piece cannot fit the limits");
    }

    @Test
    void mistakesAreRefusedBeforeAnyRun() throws Exception {
        shell.run("experiment set.txt --vary population=5,0").expect(2, "--population must be above 0");
        shell.run("experiment set.txt -o plot.png").expect(2, "plot.png: the name must end in .txt");
        shell.run("experiment set.txt -o set.txt").expect(2, "is an input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"elite", "=1", "elite=", "elite=1,,2"})
    void aMalformedVariationIsQuoted(String argument) {
        Exception error = assertThrows(UsageException.class, () -> new Variations(List.of(argument)));
        assertTrue(error.getMessage().endsWith("but is \"" + argument + "\""));
    }
}
