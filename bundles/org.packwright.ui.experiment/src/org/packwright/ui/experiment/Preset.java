package org.packwright.ui.experiment;

import org.packwright.io.experiment.Report;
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

    /** Lines break between the settings, never inside one. */
    String details() {
        return Report.describe(settings).replaceAll("(?<!,) ", "\u00A0");
    }

    Configuration on(Problem problem) {
        return new Configuration(label(), problem, settings);
    }
}
