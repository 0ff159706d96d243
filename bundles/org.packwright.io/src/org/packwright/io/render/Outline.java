package org.packwright.io.render;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** One stroke of the pen, with its curves broken into straight lines. */
record Outline(List<Point2D> points, boolean closed) {
    private static final double FLATNESS = 0.02;

    static List<Outline> of(Shape shape) {
        List<Outline> outlines = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_MOVETO) {
                outlines.add(new Outline(new ArrayList<>(), false));
            }
            int last = outlines.size() - 1;
            if (segment == PathIterator.SEG_CLOSE) {
                outlines.set(last, new Outline(outlines.get(last).points(), true));
            } else {
                outlines.get(last).points().add(new Point2D.Double(point[0], point[1]));
            }
        }
        return outlines;
    }
}
