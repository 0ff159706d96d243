package org.packwright.solver.engine;

import org.packwright.model.Problem;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;

/** A way to search. It keeps no state between runs. */
public interface Algorithm {
    AlgorithmInfo info();

    /** Reports each better layout to the search, and returns once that says to stop or nothing is left to try. */
    void run(Problem problem, Search search) throws NoLayoutException;
}
