package org.packwright.io.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts the points of a page back to the user's unit of length. */
record TrueSize(double scale) {
    /** In points: finer than anyone can see. */
    static final double FINE = 0.01;

    /** Rounded to about a point, so that the coordinates of pieces stay as short as the user's own numbers. */
    BigDecimal origin(double points) {
        return length(points, 1);
    }

    /** With as many decimals as it takes to be right to within the tolerance, which is in points too. */
    BigDecimal length(double points, double tolerance) {
        int decimals = (int) Math.ceil(Math.log10(scale / tolerance));
        return BigDecimal.valueOf(points / scale).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Fine enough for a shape or a text of this extent, however small that is. */
    static double toleranceFor(double extent) {
        return extent > 0 ? FINE * Math.min(1, extent) : FINE;
    }

    static double toleranceFor(Shape shape) {
        Rectangle2D bounds = shape.getBounds2D();
        return toleranceFor(Math.max(bounds.getWidth(), bounds.getHeight()));
    }
}
