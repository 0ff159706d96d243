package org.packwright.io.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.eclipse.jdt.annotation.Nullable;

/** The tight bounds of an outline. Those of Java 17's shapes take in the control points of their curves. */
final class Extent {
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    private Extent() {}

    /** Null for a shape that draws nothing. */
    static @Nullable Rectangle2D of(Shape shape, AffineTransform transform) {
        Extent x = along(0, shape.getPathIterator(transform));
        Extent y = along(1, shape.getPathIterator(transform));
        return x.least > x.most ? null : new Rectangle2D.Double(x.least, y.least, x.most - x.least, y.most - y.least);
    }

    private static Extent along(int axis, PathIterator path) {
        Extent extent = new Extent();
        double[] points = new double[6];
        double start = 0;
        double at = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            double first = points[axis];
            double second = points[axis + 2];
            switch (kind) {
                case PathIterator.SEG_MOVETO -> {
                    start = first;
                    at = first;
                }
                case PathIterator.SEG_LINETO -> at = extent.addCurve(at, at, first, first);
                case PathIterator.SEG_QUADTO ->
                    at = extent.addCurve(at, (at + 2 * first) / 3, (second + 2 * first) / 3, second);
                case PathIterator.SEG_CUBICTO -> at = extent.addCurve(at, first, second, points[axis + 4]);
                default -> at = start;
            }
        }
        return extent;
    }

    /** A cubic Bézier curve is extreme at its ends and where its derivative, a quadratic, is zero. Returns its end. */
    private double addCurve(double from, double leaving, double arriving, double to) {
        add(from);
        add(to);
        double square = to - 3 * arriving + 3 * leaving - from;
        double linear = 2 * (arriving - 2 * leaving + from);
        double constant = leaving - from;
        // This form of the roots stays accurate as the curve becomes a parabola.
        double half = -(linear + Math.copySign(Math.sqrt(linear * linear - 4 * square * constant), linear)) / 2;
        for (double time : new double[] {half / square, constant / half}) {
            if (time > 0 && time < 1) {
                double rest = 1 - time;
                add(rest * rest * (rest * from + 3 * time * leaving) + time * time * (3 * rest * arriving + time * to));
            }
        }
        return to;
    }

    private void add(double value) {
        least = Math.min(least, value);
        most = Math.max(most, value);
    }
}
