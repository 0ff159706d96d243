package org.packwright.model.experiment;

import java.util.List;
import org.packwright.model.InvalidValueException;

/**
 * What to compare.
 *
 * @param title the name of the set
 * @param runs how often each configuration runs
 */
public record Experiment(String title, List<Configuration> configurations, int runs) {
    public static final int MAX_RUNS = 1000;
    public static final int MAX_CONFIGURATIONS = 64;

    public Experiment {
        configurations = List.copyOf(configurations);
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InvalidValueException("runs", "must be from 1 to " + MAX_RUNS + ", but is " + runs);
        }
        checkConfigurations(configurations.size());
    }

    public static void checkConfigurations(long count) {
        if (count < 1 || count > MAX_CONFIGURATIONS) {
            throw new InvalidValueException(
                    "configurations", "must number from 1 to " + MAX_CONFIGURATIONS + ", but there are " + count);
        }
    }

    public int totalRuns() {
        return runs * configurations.size();
    }
}
