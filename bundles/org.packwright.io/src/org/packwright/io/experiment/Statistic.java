package org.packwright.io.experiment;

import java.util.Locale;
import java.util.function.Function;
import org.packwright.model.experiment.Outcome;

/** The columns that follow a configuration's name, in the report and on screen. */
public enum Statistic {
    RUNS("Runs", outcome -> Integer.toString(outcome.trials().size())),
    SECONDS("Mean seconds", outcome -> format("%.3f", outcome.meanSeconds())),
    ITERATIONS("Mean iterations", outcome -> format("%.0f", outcome.meanIterations())),
    LEAST("Least", outcome -> fitness(outcome.leastEfficiency())),
    MEAN("Mean", outcome -> fitness(outcome.meanEfficiency())),
    BEST("Best", outcome -> fitness(outcome.bestEfficiency())),
    DEVIATION("Deviation", outcome -> outcome.trials().size() < 2 ? Statistic.NONE : fitness(outcome.deviation())),
    TARGET_MET(
            "Target met",
            outcome -> outcome.configuration().settings().target() == null
                    ? Statistic.NONE
                    : outcome.targetsMet() + " of " + outcome.trials().size());

    private static final String NONE = "-";

    private final String heading;
    private final Function<Outcome, String> text;

    Statistic(String heading, Function<Outcome, String> text) {
        this.heading = heading;
        this.text = text;
    }

    public String heading() {
        return heading;
    }

    public String of(Outcome outcome) {
        return outcome.trials().isEmpty() && this != RUNS ? NONE : text.apply(outcome);
    }

    public static String fitness(double efficiency) {
        return format("%.4f", efficiency);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
