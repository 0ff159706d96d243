package org.packwright.solver.auto;

import java.util.List;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;
import org.packwright.solver.sheets.SheetSearch;

/** The default algorithm. */
public final class Auto implements Algorithm {
    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo("auto", "The best layout that the time allows.", true, List.of());
    }

    @Override
    public void run(Problem problem, Search search) throws NoLayoutException {
        if (problem.goal() instanceof Goal.Sheets sheets) {
            SheetSearch.run(problem, sheets, search);
        } else {
            BoxSearch.run(new BoxTask(problem), search);
        }
    }
}
