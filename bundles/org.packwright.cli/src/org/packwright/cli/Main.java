package org.packwright.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.packwright.cli.experiment.ExperimentCommand;
import org.packwright.cli.sprites.SpritesCommand;
import org.packwright.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Starts the command line. */
public final class Main {
    private static final int HELP_COLUMNS = 80;

    private Main() {}

    public static void main(String[] typed) {
        // Picocli would spend a good part of the start on looking for Groovy and loading converters that no option
        // uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        String[] arguments = withHelpAsOption(typed);
        Terminal terminal = new Terminal();
        Failures failures = new Failures(terminal);
        int status;
        try {
            status = parser(terminal, arguments)
                    .setParameterExceptionHandler((error, all) -> failures.explainUsage(error))
                    .setExecutionExceptionHandler((error, command, parsed) -> failures.explain(error, command))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            status = failures.explainMemory();
        }
        System.exit(status);
    }

    /** The registry of commands. The launchers name them too, to tell them from files for the workbench. */
    private static List<Object> commands(Terminal terminal) {
        return List.of(
                new SolveCommand(terminal),
                new InspectCommand(terminal),
                new CheckCommand(terminal),
                new ExportCommand(terminal),
                new ExperimentCommand(terminal),
                new SpritesCommand(terminal));
    }

    private static CommandLine parser(Terminal terminal, String[] arguments) {
        List<Object> all = commands(terminal);
        // Reading a command's options by reflection is most of the start-up time, so the others are left out.
        List<Object> named = all.stream()
                .filter(command -> arguments.length > 0 && nameOf(command).equals(arguments[0]))
                .toList();
        CommandLine parser = new CommandLine(new PackwrightCommand());
        (named.isEmpty() ? all : named).forEach(parser::addSubcommand);
        parser.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        parser.setUsageHelpWidth(HELP_COLUMNS);
        parser.getSubcommands().values().forEach(HelpLayout::applyTo);
        return parser;
    }

    /** Takes {@code help solve} for {@code solve --help}, and no arguments for a call for help. */
    private static String[] withHelpAsOption(String[] typed) {
        if (typed.length > 0 && !"help".equals(typed[0])) {
            return typed;
        }
        return Stream.concat(Stream.of(typed).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private static String nameOf(Object command) {
        return Objects.requireNonNull(command.getClass().getAnnotation(Command.class))
                .name();
    }
}
