package org.packwright.cli.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.packwright.cli.options.InputOptions;
import org.packwright.cli.options.OutputGuard;
import org.packwright.cli.options.SetOptions;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Interrupt;
import org.packwright.cli.terminal.ProgressLine;
import org.packwright.cli.terminal.Terminal;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.BadFileException;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.experiment.Abscissa;
import org.packwright.io.experiment.ResultsFormat;
import org.packwright.model.PieceSet;
import org.packwright.model.StopReason;
import org.packwright.model.experiment.Configuration;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.model.text.Decimals;
import org.packwright.solver.experiment.ExperimentRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
        name = "experiment",
        header = "Test mode: repeat runs and compare their statistics.",
        description = {
            "Runs each configuration on the same seeds, counting up from --seed. The report goes to standard output,"
                    + " with or without -o. Ctrl-C stops and keeps the finished runs."
        },
        footer = {
            "  packwright experiment pieces.txt --algorithm hybrid --target 0.9 --runs 10",
            "  packwright experiment pieces.txt --vary algorithm=genetic,hybrid -o plot.svg",
            "  packwright experiment pieces.txt --algorithm genetic --iterations 500 \\",
            "      --vary selection=elite,tournament --vary population=20,80 -o curves.csv"
        })
public final class ExperimentCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--runs", paramLabel = "R", description = "Runs of each configuration. Default: 10.")
    private String runs = "10";

    @Option(
            names = "--vary",
            paramLabel = "OPTION=a,b,c",
            description = "Compare these values of an option below; a switch takes true and false."
                    + " Repeat it to try every combination.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report (.txt), the curves (.csv) or the plot (.svg). Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--plot-seconds", description = "Plot against seconds in place of iterations.")
    private boolean plotSeconds;

    @Mixin
    private SetOptions options = new SetOptions();

    @Mixin
    private InputOptions input;

    public ExperimentCommand(Terminal terminal) {
        this.terminal = terminal;
        this.input = new InputOptions(terminal);
    }

    @Override
    public Integer call() throws IOException, BadFileException {
        checkOutputs();
        Results results = run(plan());
        if (results.finishedRuns() == 0) {
            terminal.error("stopped before any run had finished; nothing was written");
            return ExitStatus.UNPLACED;
        }
        Abscissa abscissa = plotSeconds ? Abscissa.SECONDS : Abscissa.ITERATIONS;
        terminal.print(out -> ResultsFormat.TXT.write(results, abscissa, out));
        int status = reportTrouble(results);
        for (Path output : outputs) {
            try {
                ResultsFormat.save(results, abscissa, output);
            } catch (IOException e) {
                terminal.error(String.valueOf(e.getMessage()));
                status = ExitStatus.BAD_INPUT;
            }
        }
        return status;
    }

    private void checkOutputs() throws IOException {
        List<Path> inputs = new ArrayList<>(options.files());
        inputs.add(input.file());
        for (Path output : outputs) {
            ResultsFormat.of(output);
            OutputGuard.requireNotInput(output, inputs);
            AtomicFile.checkWritable(output);
        }
    }

    private Experiment plan() throws IOException, BadFileException {
        int runCount = Decimals.parseInt("runs", runs);
        List<Map<String, String>> combinations = new Variations(varied).combinations();
        PieceSet read = input.read();
        List<Configuration> configurations = new ArrayList<>();
        Set<String> noticed = new HashSet<>();
        for (Map<String, String> combination : combinations) {
            SetOptions changed = optionsWith(combination);
            PieceSet set = changed.applyTo(read, input);
            if (noticed.add(set.settings().algorithm())) {
                changed.noticeOddities(set, terminal);
            }
            configurations.add(
                    new Configuration(Variations.nameOf(combination, set.settings()), set.problem(), set.settings()));
        }
        return new Experiment(String.valueOf(input.file().getFileName()), configurations, runCount);
    }

    private SetOptions optionsWith(Map<String, String> combination) {
        try {
            return options.with(combination);
        } catch (ParameterException e) {
            throw new UsageException("--vary: " + e.getMessage());
        }
    }

    private Results run(Experiment experiment) {
        Interrupt interrupt = Interrupt.trap();
        AtomicInteger finished = new AtomicInteger();
        ProgressLine progress = terminal.progress(
                () -> finished + " of " + experiment.totalRuns() + " runs finished (Ctrl-C stops and keeps them)");
        try (progress) {
            return new ExperimentRunner(
                            experiment, interrupt::isRequested, latest -> finished.set(latest.finishedRuns()))
                    .run();
        }
    }

    private int reportTrouble(Results results) {
        int status = ExitStatus.OK;
        for (Outcome outcome : results.outcomes()) {
            if (!outcome.trouble().isEmpty()) {
                terminal.error(outcome.configuration().name() + ": " + outcome.trouble());
                status = ExitStatus.UNPLACED;
            }
        }
        boolean fault = results.outcomes().stream()
                .flatMap(outcome -> outcome.trials().stream())
                .anyMatch(trial -> trial.stopReason() == StopReason.FAULT);
        return fault ? ExitStatus.FAULT : status;
    }
}
