package org.packwright.solver;

/** Follows a search and can stop it. Solver threads call these methods, so they must be quick and thread-safe. */
public interface SolveMonitor {
    SolveMonitor NONE = new SolveMonitor() {};

    /** Asked very often. Once it is true, the search ends with its best layout. */
    default boolean isCancelled() {
        return false;
    }

    /** Called for each new best layout, in order. */
    default void improved(Snapshot snapshot) {
        // A monitor that only cancels has nothing to do here.
    }
}
