package org.packwright.ui.experiment;

import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Configuration;

/** A configuration that still lacks its problem. With a blank name, it is called after its algorithm. */
record Preset(String name, SolverSettings settings) {
    /** Short enough for a first experiment to end within seconds. */
    static final SolverSettings FIRST_SETTINGS =
            SolverSettings.DEFAULT.withAlgorithm("hybrid").withSeconds(1.0);

    String label() {
        return name.isBlank() ? settings.algorithm() : name.strip();
    }

    Configuration on(Problem problem) {
        return new Configuration(label(), problem, settings);
    }
}
