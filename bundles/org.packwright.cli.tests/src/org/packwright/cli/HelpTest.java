package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.text.SolverOption;

class HelpTest {
    @TempDir
    Path folder;

    @Test
    void theOverviewNamesEveryCommand() throws Exception {
        String help = new Shell(folder).run("--help").expect(0).out();

        for (String command : List.of("solve", "inspect", "check", "export", "experiment", "sprites")) {
            assertTrue(help.contains("\n  " + command + " "), help);
        }
    }

    @Test
    void theHelpOfSolveHasEverySettingAndExamplesAndIsAllInTheManual() throws Exception {
        String help = new Shell(folder).run("solve --help").expect(0).out();

        SolverOption.all().forEach(option -> assertTrue(help.contains("--" + option.key() + "="), option.key()));
        assertTrue(help.contains("Examples:"), help);
        String manual = Files.readString(Shell.root().resolve("docs/command-line.md"));
        Pattern.compile("--[a-z][a-z-]+")
                .matcher(help)
                .results()
                .forEach(option -> assertTrue(manual.contains(option.group()), option.group()));
    }

    @Test
    void printsItsVersion() throws Exception {
        String version = new Shell(folder).run("--version").expect(0).out();

        assertTrue(version.matches("Packwright \\d+\\.\\d+\\.\\d+\n"), version);
    }

    @Test
    void suggestsTheCommandThatWasMeant() throws Exception {
        new Shell(folder).run("slove pieces.txt").expect(2, "neither a command nor a file", "did you mean solve?");
    }
}
