package org.packwright.model;

/** A problem with the settings to solve it by: what the set editor edits and a {@code .pwset} file holds. */
public record PieceSet(Problem problem, SolverSettings settings) {
    public static PieceSet of(Problem problem) {
        return new PieceSet(problem, SolverSettings.DEFAULT);
    }
}
