package org.packwright.solver;

import java.util.List;

/**
 * An algorithm as a front end offers it.
 *
 * @param id its name in {@link org.packwright.model.SolverSettings#algorithm()}
 * @param packsSheets whether it serves the sheets goal besides the box and the strip
 * @param optionKeys the options it obeys beyond those that all do, as on the command line without the dashes
 */
public record AlgorithmInfo(String id, String summary, boolean packsSheets, List<String> optionKeys) {
    public AlgorithmInfo {
        optionKeys = List.copyOf(optionKeys);
    }
}
