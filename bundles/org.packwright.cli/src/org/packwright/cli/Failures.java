package org.packwright.cli;

import java.io.IOException;
import java.util.List;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Terminal;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.BadFileException;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;
import org.packwright.solver.NoLayoutException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit status. Only our own faults get a stack trace. */
final class Failures {
    static final String MORE_MEMORY = "To allow more memory, set PACKWRIGHT_JAVA_OPTS=-Xmx8g, or what the machine has.";

    private final Terminal terminal;

    Failures(Terminal terminal) {
        this.terminal = terminal;
    }

    int explainUsage(ParameterException error) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        if (error instanceof UnmatchedArgumentException unmatched) {
            terminal.error(describe(unmatched, command));
        } else {
            terminal.error(String.valueOf(error.getMessage()));
        }
        terminal.report("Try: " + command.qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT;
    }

    int explain(Exception failure, CommandLine command) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NoLayoutException) {
            terminal.error(message);
            return ExitStatus.UNPLACED;
        }
        if (failure instanceof InvalidValueException invalid) {
            terminal.error(nameAsTyped(invalid.field(), command)
                    + message.substring(invalid.field().length()));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof UsageException
                || failure instanceof BadFileException
                || failure instanceof IOException) {
            message.lines().forEach(terminal::error);
            return ExitStatus.BAD_INPUT;
        }
        terminal.error("internal fault; please report it with these lines:");
        failure.printStackTrace();
        return ExitStatus.FAULT;
    }

    int explainMemory() {
        terminal.error("out of memory. " + MORE_MEMORY);
        return ExitStatus.FAULT;
    }

    /** The option behind a field of the model, such as {@code --kerf} for "gap", or else the field itself. */
    private static String nameAsTyped(String field, CommandLine command) {
        OptionSpec option = command.getCommandSpec().findOption("--" + field);
        if (option == null) {
            return field;
        }
        return command.getParseResult().originalArgs().stream()
                .map(argument -> argument.split("=", 2)[0])
                .filter(List.of(option.names())::contains)
                .findFirst()
                .orElse("--" + field);
    }

    private static String describe(UnmatchedArgumentException error, CommandSpec command) {
        String argument = error.getUnmatched().get(0);
        String kind = command.parent() == null ? "is neither a command nor a file" : "is one argument too many";
        List<String> known = error.isUnknownOption()
                ? List.copyOf(command.optionsMap().keySet())
                : List.copyOf(command.subcommands().keySet());
        return Decimals.quote(argument) + " "
                + (error.isUnknownOption() ? "is not an option of " + command.name() : kind)
                + Spelling.nearest(argument.split("=", 2)[0], known)
                        .map(near -> "; did you mean " + near + "?")
                        .orElse("");
    }
}
