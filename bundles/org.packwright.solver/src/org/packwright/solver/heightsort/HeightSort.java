package org.packwright.solver.heightsort;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Shapes;

/** Perdeck's method does not turn pieces. Where some may turn, it runs twice: with those lying flat, then standing. */
public final class HeightSort implements Algorithm {
    /** Filling a box takes time in the square of the copies; past this, a single box takes many seconds. */
    private static final int MAX_COPIES = 20_000;

    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo(
                "height-sort", "Tallest piece first, in ever narrower boxes. Uses no chance.", false, List.of());
    }

    @Override
    public void validate(Problem problem, SolverSettings settings) {
        if (problem.copies() > MAX_COPIES) {
            throw new InvalidValueException(
                    "algorithm",
                    "height-sort packs at most " + MAX_COPIES + " copies, but the set has " + problem.copies()
                            + "; use auto");
        }
    }

    @Override
    public void run(Problem problem, Search search) throws NoLayoutException {
        BoxTask task = new BoxTask(problem);
        Shapes shapes = task.shapes();
        List<LeftmostFill> fills = new ArrayList<>(List.of(new LeftmostFill(shapes, false)));
        if (IntStream.range(0, shapes.size()).anyMatch(shapes::turnable)) {
            fills.add(new LeftmostFill(shapes, true));
        }
        BoxSweep sweep = new BoxSweep(task, search);
        fills.forEach(sweep::findFirst);
        fills.forEach(sweep::sweep);
    }
}
