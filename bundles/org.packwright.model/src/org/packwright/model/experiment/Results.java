package org.packwright.model.experiment;

import java.util.ArrayList;
import java.util.List;

/** An experiment as far as it has come, with an outcome for each of its configurations, in their order. */
public record Results(Experiment experiment, List<Outcome> outcomes) {
    public Results {
        outcomes = List.copyOf(outcomes);
    }

    public static Results none(Experiment experiment) {
        return new Results(
                experiment,
                experiment.configurations().stream().map(Outcome::none).toList());
    }

    public Results with(int configuration, Outcome outcome) {
        List<Outcome> changed = new ArrayList<>(outcomes);
        changed.set(configuration, outcome);
        return new Results(experiment, changed);
    }

    public int finishedRuns() {
        return outcomes.stream().mapToInt(outcome -> outcome.trials().size()).sum();
    }

    public boolean isComplete() {
        return finishedRuns() == experiment.totalRuns();
    }
}
