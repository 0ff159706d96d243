package org.packwright.model.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Layout;

/**
 * The finished runs of one configuration. Without any, every statistic is 0.
 *
 * @param best null until a run has placed every copy
 * @param trouble why the last run that went wrong did so; empty if none has
 * @param underWay the improvements so far of a run that has not finished
 */
public record Outcome(
        Configuration configuration,
        List<Trial> trials,
        @Nullable Layout best,
        String trouble,
        List<Milestone> underWay) {

    public Outcome {
        trials = List.copyOf(trials);
        underWay = List.copyOf(underWay);
    }

    public static Outcome none(Configuration configuration) {
        return new Outcome(configuration, List.of(), null, "", List.of());
    }

    public Outcome withUnderWay(List<Milestone> improvements) {
        return new Outcome(configuration, trials, best, trouble, improvements);
    }

    public Outcome withTrouble(String cause) {
        return new Outcome(configuration, trials, best, cause, underWay);
    }

    /** Adds a finished run, and keeps its layout only if that is the best. */
    public Outcome plus(Trial trial, @Nullable Layout layout) {
        List<Trial> all = new ArrayList<>(trials);
        all.add(trial);
        return new Outcome(
                configuration, all, trial.efficiency() > bestEfficiency() ? layout : best, trouble, List.of());
    }

    public double meanSeconds() {
        return mean(trial -> trial.end().seconds());
    }

    public double meanIterations() {
        return mean(trial -> trial.end().iteration());
    }

    public double leastEfficiency() {
        return trials.stream().mapToDouble(Trial::efficiency).min().orElse(0);
    }

    public double meanEfficiency() {
        return mean(Trial::efficiency);
    }

    public double bestEfficiency() {
        return trials.stream().mapToDouble(Trial::efficiency).max().orElse(0);
    }

    /** The sample standard deviation of the efficiency, or 0 for a single run. */
    public double deviation() {
        double mean = meanEfficiency();
        double squares = trials.stream()
                .mapToDouble(trial -> Math.pow(trial.efficiency() - mean, 2))
                .sum();
        return Math.sqrt(squares / Math.max(1, trials.size() - 1));
    }

    public long targetsMet() {
        return trials.stream().filter(Trial::metTarget).count();
    }

    private double mean(ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElse(0);
    }
}
