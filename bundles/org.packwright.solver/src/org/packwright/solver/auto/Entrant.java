package org.packwright.solver.auto;

import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.beam.Beam;
import org.packwright.solver.auto.beam.Space;
import org.packwright.solver.auto.beam.Style;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * One way to try for a better box.
 *
 * @param side one side of the box; the other is as long as it can be while beating the best
 * @param onOtherSide whether the beam builds up from the other side rather than from this one
 * @param largeShapes how many of the shapes, largest first, the beam places; the others are poured into the holes
 */
record Entrant(int side, boolean isHeight, boolean onOtherSide, int largeShapes, Style style) {

    /** The packing is null unless it is complete. */
    record Result(@Nullable Packing packing, long missingArea, long work) {}

    Result run(Context context, Beam beam, Box box, int breadth, SplittableRandom random) {
        Shapes shapes = context.shapes();
        Space space = Space.empty(shapes, largeShapes, box.width(), box.height(), isHeight != onOtherSide);
        Beam.Result result = beam.run(space, style, breadth);
        if (!result.complete()) {
            return new Result(null, space.pieceArea() - result.placedArea(), result.work());
        }
        Packing packing = new Packing(shapes);
        beam.addSolutionTo(packing);
        long work = result.work() + (packing.isComplete() ? 0 : Pouring.pour(context, packing, box, random));
        return new Result(packing.isComplete() ? packing : null, shapes.area() - packing.placedArea(), work);
    }
}
