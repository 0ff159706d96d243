package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each line of the manual that starts with {@code ./packwright COMMAND} in a block fenced as {@code sh}. A page's
 * commands run in order, in a folder with a copy of the examples. Each must exit with 0, or as its {@code # exit N}
 * comment says.
 */
class DocumentedCommandsTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^ *\\./packwright +(solve|inspect|check|export|experiment|sprites|help|-\\S+)(.*)$");
    private static final Pattern EXIT = Pattern.compile("# exit (\\d)");
    private static final Pattern END_OF_ARGUMENTS = Pattern.compile(" [#|]|$");

    /** Of an option given twice, the last value counts. Unlike seconds, iterations give the same result under load. */
    private static final Map<String, String> HURRY =
            Map.of("solve", " --iterations 2 --time 100", "experiment", " --iterations 2 --time 100 --runs 1");

    @TempDir
    Path folder;

    static List<String> pages() {
        Stream<String> docs =
                Stream.of(Shell.root().resolve("docs").toFile().list()).sorted();
        return Stream.concat(Stream.of("README.md"), docs.map(name -> "docs/" + name))
                .filter(name -> name.endsWith(".md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsOfAPageWork(String page) throws Exception {
        Shell shell = new Shell(folder).variable("ROOT", Shell.root().toString());
        shell.script("cp -R \"$ROOT/examples\" .").expect(0);

        Matcher blocks = SHELL_BLOCK.matcher(Files.readString(Shell.root().resolve(page)));
        while (blocks.find()) {
            Matcher commands = COMMAND.matcher(blocks.group(1).replace("\\\n", " "));
            while (commands.find()) {
                String command = commands.group(1);
                String rest = END_OF_ARGUMENTS
                        .matcher(commands.group(2))
                        .replaceFirst(HURRY.getOrDefault(command, "") + "$0");
                Matcher exit = EXIT.matcher(rest);
                Shell.Result result = shell.run(command + rest);
                int expected = exit.find() ? Integer.parseInt(exit.group(1)) : 0;
                assertEquals(expected, result.status(), page + ": " + commands.group() + "\n" + result.err());
            }
        }
    }
}
