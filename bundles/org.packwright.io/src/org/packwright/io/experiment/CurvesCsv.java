package org.packwright.io.experiment;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.packwright.io.text.Csv;
import org.packwright.io.text.TextCells;
import org.packwright.model.experiment.Milestone;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.model.experiment.Trial;

/** A row for each improvement of each finished run, and one for its end. */
final class CurvesCsv {
    private CurvesCsv() {}

    static void write(Results results, Writer out) throws IOException {
        Csv csv = new Csv(out);
        csv.row("configuration", "seed", "iteration", "seconds", "efficiency");
        for (Outcome outcome : results.outcomes()) {
            String name = TextCells.guard(outcome.configuration().name());
            for (Trial trial : outcome.trials()) {
                for (Milestone milestone : trial.improvements()) {
                    write(csv, name, trial, milestone);
                }
                write(csv, name, trial, trial.end());
            }
        }
    }

    private static void write(Csv csv, String name, Trial trial, Milestone milestone) throws IOException {
        csv.row(
                name,
                Long.toString(trial.seed()),
                Long.toString(milestone.iteration()),
                String.format(Locale.ROOT, "%.6f", milestone.seconds()),
                String.format(Locale.ROOT, "%.6f", milestone.efficiency()));
    }
}
