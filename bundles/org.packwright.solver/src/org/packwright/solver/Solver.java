package org.packwright.solver;

import java.util.List;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.engine.Search;

/** Runs an algorithm on a problem. Any number of calls may run at once. */
public final class Solver {
    private Solver() {}

    /** Every algorithm, the default first. */
    public static List<AlgorithmInfo> algorithms() {
        return Algorithms.ALL.stream().map(Algorithm::info).toList();
    }

    /** Throws {@link InvalidValueException} if {@link #solve} would refuse to start. */
    public static void validate(Problem problem, SolverSettings settings) {
        Algorithm algorithm = Algorithms.byId(settings.algorithm());
        if (problem.pieces().isEmpty()) {
            throw new InvalidValueException("pieces", "are missing: there is nothing to pack");
        }
        if (problem.goal() instanceof Goal.Sheets sheets) {
            if (!algorithm.info().packsSheets()) {
                throw new InvalidValueException(
                        "algorithm", settings.algorithm() + " packs only a box or a strip; use auto for stock sheets");
            }
            if (sheets.stock().isEmpty()) {
                throw new InvalidValueException("stock", "is missing: give at least one size of sheet");
            }
        }
        algorithm.validate(problem, settings);
    }

    public static Layout solve(Problem problem, SolverSettings settings) throws NoLayoutException {
        return solve(problem, settings, SolveMonitor.NONE);
    }

    /**
     * Searches until a limit is met or the monitor cancels, and returns the best layout, checked. If the search fails
     * after it has found one, as when memory runs out, that one is returned with {@link StopReason#FAULT}. On stock
     * sheets, copies that find no place are listed in the layout.
     *
     * @throws NoLayoutException if no box or strip within the limits exists or was found
     */
    public static Layout solve(Problem problem, SolverSettings settings, SolveMonitor monitor)
            throws NoLayoutException {
        validate(problem, settings);
        Search search = new Search(
                settings,
                monitor::isCancelled,
                (efficiency, provenance, layout) -> monitor.improved(new Snapshot(efficiency, provenance, layout)));
        Layout layout = search.run(Algorithms.byId(settings.algorithm()), problem);
        List<String> faults = LayoutChecker.faults(layout);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(settings.algorithm() + " made an invalid layout: " + faults.get(0));
        }
        return layout;
    }
}
