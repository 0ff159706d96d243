package org.packwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.packwright.cli.options.InputOptions;
import org.packwright.cli.options.OutputGuard;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.io.SetFiles;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.display.Measures;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        header = "Print the pieces as read, as CSV.",
        description = "Shows how a file is understood, before any time is spent on it, and converts it.",
        footer = {
            "  packwright inspect cutlist.xlsx",
            "  packwright inspect parts.txt --columns quantity,width,height --decimal comma",
            "  packwright inspect cutlist.csv --material Oak -o oak.pwset"
        })
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the set as .pwset, .csv or .txt, and print nothing. Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Mixin
    private InputOptions input;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
        this.input = new InputOptions(terminal);
    }

    @Override
    public Integer call() throws IOException, BadFileException {
        for (Path output : outputs) {
            OutputGuard.requireNotInput(output, List.of(input.file()));
            AtomicFile.checkWritable(output);
        }
        PieceSet set = input.read();
        if (outputs.isEmpty()) {
            terminal.print(out -> {
                Writer writer = new OutputStreamWriter(out, UTF_8);
                SetFiles.writeCsv(set, writer);
                writer.flush();
            });
        }
        for (Path output : outputs) {
            SetFiles.write(set, output);
            SetFiles.losses(set, output).forEach(loss -> terminal.notice(output + " cannot hold " + loss));
        }
        Problem problem = set.problem();
        terminal.report(Measures.count(problem.copies(), "piece") + " in "
                + Measures.count(problem.pieces().size(), "row")
                + (problem.unit() == Unit.NONE
                        ? ""
                        : ", lengths in " + problem.unit().symbol()) + ", area "
                + new Measures(problem.unit()).area(problem.pieceArea()));
        return ExitStatus.OK;
    }
}
