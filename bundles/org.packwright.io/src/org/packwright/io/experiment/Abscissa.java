package org.packwright.io.experiment;

import org.packwright.model.experiment.Milestone;

/** What runs along the x axis of a plot. */
public enum Abscissa {
    ITERATIONS("Iteration"),
    SECONDS("Seconds");

    private final String title;

    Abscissa(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    double of(Milestone milestone) {
        return this == ITERATIONS ? milestone.iteration() : milestone.seconds();
    }
}
