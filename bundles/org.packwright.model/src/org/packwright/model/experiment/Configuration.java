package org.packwright.model.experiment;

import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;

/** One way to solve a problem. Its runs take the seed of its settings, and then the numbers that follow. */
public record Configuration(String name, Problem problem, SolverSettings settings) {
    public Configuration {
        // A name has to fit one line of a table, and XML has no way to write these characters.
        name = name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
