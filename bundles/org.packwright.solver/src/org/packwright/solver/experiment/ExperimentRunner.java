package org.packwright.solver.experiment;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Configuration;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;

/**
 * Runs an experiment, one run at a time. The configurations take turns, so that a machine that slows down treats all
 * alike, and an experiment that is cut short still compares them on the same seeds.
 */
public final class ExperimentRunner {
    /** Java's compiler would otherwise slow down the first run of each algorithm, and no other. */
    private static final double WARM_UP_SECONDS = 0.25;

    private final Experiment experiment;
    private final BooleanSupplier cancelled;
    private final Consumer<Results> listener;
    private Results results;

    /** The listener is called on the thread that runs the experiment, at every improvement, so it must be quick. */
    public ExperimentRunner(Experiment experiment, BooleanSupplier cancelled, Consumer<Results> listener) {
        this.experiment = experiment;
        this.cancelled = cancelled;
        this.listener = listener;
        results = Results.none(experiment);
    }

    /** Once cancelled, drops the run in hand and returns those that have finished. */
    public Results run() {
        warmUp();
        int configurations = experiment.configurations().size();
        for (int turn = 0; turn < experiment.totalRuns() && !cancelled.getAsBoolean(); turn++) {
            runOnce(turn % configurations, turn / configurations);
        }
        return results;
    }

    private void warmUp() {
        Set<String> warm = new HashSet<>();
        for (Configuration configuration : experiment.configurations()) {
            SolverSettings settings = configuration.settings();
            if (warm.add(settings.algorithm()) && !cancelled.getAsBoolean()) {
                SolverSettings brief = settings.withSeconds(Math.min(WARM_UP_SECONDS, settings.timeLimit()));
                new TrialRun(Outcome.none(configuration), cancelled, unseen -> {}).solve(brief.withTarget(null));
            }
        }
    }

    private void runOnce(int configuration, int round) {
        Outcome before = results.outcomes().get(configuration);
        SolverSettings settings = before.configuration().settings();
        TrialRun run = new TrialRun(before, cancelled, outcome -> publish(configuration, outcome));
        publish(configuration, run.solve(settings.withSeed(settings.seed() + round)));
    }

    private void publish(int configuration, Outcome outcome) {
        results = results.with(configuration, outcome);
        listener.accept(results);
    }
}
