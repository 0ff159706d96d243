package org.packwright.solver.auto;

import java.util.List;
import java.util.SplittableRandom;
import org.packwright.model.Problem;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Shapes;

/** The default algorithm. */
public final class Auto implements Algorithm {
    @Override
    public AlgorithmInfo info() {
        return new AlgorithmInfo("auto", "The best layout that the time allows.", true, List.of());
    }

    @Override
    public void run(Problem problem, Search search) throws NoLayoutException {
        BoxTask task = new BoxTask(problem);
        Shapes shapes = task.shapes();
        SplittableRandom random = new SplittableRandom(search.settings().seed());
        double best = Double.POSITIVE_INFINITY;
        do {
            double side = Math.sqrt(shapes.area()) * random.nextDouble(0.5, 2);
            Packing packing = shelves(shapes, task.rules().isStrip() ? task.rules().maxWidth() : (int) Math.min(side, task.rules().maxWidth()));
            double area = task.rules().area(packing.width(), packing.height());
            if (task.rules().allows(packing.width(), packing.height()) && area < best) {
                best = area;
                task.report(search, packing);
            }
        } while (search.nextIteration());
    }

    private static Packing shelves(Shapes shapes, int width) {
        Packing packing = new Packing(shapes);
        int x = 0;
        int y = 0;
        for (int shape = 0; shape < shapes.size(); shape++) {
            for (int copy = 0; copy < shapes.count(shape); copy++) {
                if (x + shapes.width(shape, false) > width) {
                    x = 0;
                    y = packing.height();
                }
                packing.add(shape, x, y, false);
                x += shapes.width(shape, false);
            }
        }
        return packing;
    }
}
