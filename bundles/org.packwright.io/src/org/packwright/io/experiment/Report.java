package org.packwright.io.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import org.packwright.io.display.Measures;
import org.packwright.io.display.OptionWords;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Configuration;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.model.experiment.Trial;
import org.packwright.model.text.SolverOption;

/** The statistics of an experiment as plain text, with what is needed to repeat it. */
public final class Report {
    private Report() {}

    /** Such as {@code algorithm hybrid, time 15}: the algorithm, and each other setting that is not the default. */
    public static String describe(SolverSettings settings) {
        StringJoiner words = new StringJoiner(", ").add("algorithm " + settings.algorithm());
        OptionWords.settings(settings, List.of(SolverOption.ALGORITHM)).forEach(words::add);
        return words.toString();
    }

    static String text(Results results) {
        Experiment experiment = results.experiment();
        List<String> lines = new ArrayList<>();
        lines.add("Efficiency on " + experiment.title() + ", " + Measures.count(experiment.runs(), "run")
                + " of each configuration");
        if (!results.isComplete()) {
            lines.add("Cut short after " + results.finishedRuns() + " of " + experiment.totalRuns() + " runs");
        }
        lines.add("");
        lines.addAll(table(results.outcomes()));
        for (Outcome outcome : results.outcomes()) {
            lines.add("");
            lines.addAll(details(outcome));
        }
        return String.join("\n", lines) + "\n";
    }

    private static List<String> table(List<Outcome> outcomes) {
        List<String> lines = column(
                "Configuration", outcomes, outcome -> outcome.configuration().name(), "-");
        for (Statistic statistic : Statistic.values()) {
            List<String> cells = column(statistic.heading(), outcomes, statistic::of, "");
            for (int row = 0; row < lines.size(); row++) {
                lines.set(row, lines.get(row) + "  " + cells.get(row));
            }
        }
        return lines;
    }

    /** Cells of one width, aligned by the flag of a format string. */
    private static List<String> column(
            String heading, List<Outcome> outcomes, Function<Outcome, String> cell, String flag) {
        List<String> cells = new ArrayList<>(List.of(heading));
        outcomes.stream().map(cell).forEach(cells::add);
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        cells.replaceAll(text -> String.format(Locale.ROOT, "%" + flag + width + "s", text));
        return cells;
    }

    private static List<String> details(Outcome outcome) {
        Configuration configuration = outcome.configuration();
        List<String> lines = new ArrayList<>(List.of(
                configuration.name(),
                "  problem:  " + describe(configuration.problem()),
                "  settings: " + describe(configuration.settings())));
        List<Trial> trials = outcome.trials();
        if (!trials.isEmpty()) {
            String last = trials.size() == 1
                    ? ""
                    : " to " + trials.get(trials.size() - 1).seed();
            lines.add("  seeds:    " + trials.get(0).seed() + last);
        }
        if (!outcome.trouble().isEmpty()) {
            lines.add("  trouble:  " + outcome.trouble());
        }
        return lines;
    }

    private static String describe(Problem problem) {
        StringJoiner words = new StringJoiner(", ");
        words.add(Measures.count(problem.copies(), "piece"));
        if (problem.goal() instanceof Goal.Box box) {
            words.add(
                    "smallest" + (box.square() ? " square" : "") + (box.powerOfTwo() ? " power-of-two" : "") + " box");
        } else if (problem.goal() instanceof Goal.Sheets sheets) {
            words.add(sheets.guillotine() ? "stock sheets, guillotine" : "stock sheets");
        }
        OptionWords.limits(problem.goal()).forEach(words::add);
        OptionWords.spacing(problem).forEach(words::add);
        return words.add(problem.rotate() ? "rotate" : "no-rotate").toString();
    }
}
