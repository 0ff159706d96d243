package org.packwright.solver.engine;

import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;

/** A way to search. It keeps no state between runs. */
public interface Algorithm {
    AlgorithmInfo info();

    /** Throws {@link org.packwright.model.InvalidValueException} for a problem that is beyond this algorithm. */
    default void validate(Problem problem, SolverSettings settings) {
        // Most algorithms take any problem.
    }

    /** Reports each better layout to the search, and returns once that says to stop or nothing is left to try. */
    void run(Problem problem, Search search) throws NoLayoutException;
}
