package org.packwright.model;

/** Why a search ended. */
public enum StopReason {
    RUNNING("running"),
    /** Proven: no layout is better. */
    OPTIMAL("optimal"),
    TARGET("target met"),
    TIME("time limit"),
    ITERATIONS("iteration limit"),
    /** The algorithm had nothing left to try, which proves nothing. */
    FINISHED("finished"),
    CANCELLED("stopped"),
    /** The search failed, for the cause in {@link Provenance#remarks()}; the layout is its best until then. */
    FAULT("failed"),
    /** The layout comes from a file that does not say. */
    UNKNOWN("unknown");

    private final String description;

    StopReason(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
