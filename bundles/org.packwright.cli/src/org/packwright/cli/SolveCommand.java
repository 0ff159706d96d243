package org.packwright.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.packwright.cli.options.InputOptions;
import org.packwright.cli.options.SetOptions;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Interrupt;
import org.packwright.cli.terminal.SearchWatch;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.model.Layout;
import org.packwright.model.PieceSet;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        header = "Pack the pieces in a file.",
        description = {
            "The layout goes to standard output or to the -o files, and the summary to standard error. Ctrl-C stops"
                    + " the search and writes the best layout so far. A length may be a fraction or have a unit: 1/8, 3mm."
        },
        footer = {
            "  packwright solve pieces.txt --rotate -o layout.svg -o layout.pwlayout",
            "  packwright solve pieces.txt --strip-width 200 --time 30 --format csv",
            "  packwright solve parts.csv --sheet 2440x1220 --kerf 3 --guillotine -o plan.pdf",
            "  packwright solve pieces.txt --algorithm hybrid --target 0.9 --seed 7",
            "  printf '3 2\\n3 1\\n1 3\\n' | packwright solve -"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private LayoutOutputs outputs = new LayoutOutputs();

    @Mixin
    private SetOptions options = new SetOptions();

    @Mixin
    private InputOptions input;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
        this.input = new InputOptions(terminal);
    }

    @Override
    public Integer call() throws IOException, BadFileException, NoLayoutException {
        outputs.check(
                Stream.concat(Stream.of(input.file()), options.files().stream()).toList(), terminal);
        PieceSet set = options.applyTo(input.read(), input);
        Interrupt interrupt = Interrupt.trap();
        options.noticeOddities(set, terminal);
        Layout layout;
        try (SearchWatch watch = new SearchWatch(terminal, interrupt, set.settings())) {
            layout = Solver.solve(set.problem(), set.settings(), watch);
        }
        boolean written = outputs.write(layout, terminal);
        LayoutReport.summarize(layout, terminal);
        int status = LayoutReport.listUnplaced(layout, terminal);
        LayoutReport.suggestRotation(layout, terminal);
        if (layout.provenance().stopReason() == StopReason.FAULT) {
            return ExitStatus.FAULT;
        }
        return written ? status : ExitStatus.BAD_INPUT;
    }
}
