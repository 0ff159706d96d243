package org.packwright.solver.engine;

import java.util.Arrays;
import java.util.List;

/**
 * The distinct sizes of a problem in grid cells, gap included, largest area first. The order depends only on the
 * sizes, so shuffling a set's rows changes nothing. A shape that may turn is listed lying down: wider than tall.
 */
public final class Shapes {
    /** A size, and whether it may be turned. */
    public record Shape(int width, int height, boolean turnable) implements Comparable<Shape> {
        public long area() {
            return (long) width * height;
        }

        @Override
        public int compareTo(Shape other) {
            int order = Long.compare(other.area(), area());
            order = order != 0 ? order : Integer.compare(other.width, width);
            return order != 0 ? order : Boolean.compare(turnable, other.turnable);
        }
    }

    private final int[] widths;
    private final int[] heights;
    private final boolean[] turnable;
    private final int[] counts;
    private final int copies;
    private final long area;

    /** Takes the shapes in the order given. */
    public Shapes(List<Shape> shapes, int[] counts) {
        this.counts = counts.clone();
        widths = new int[counts.length];
        heights = new int[counts.length];
        turnable = new boolean[counts.length];
        long totalArea = 0;
        for (int shape = 0; shape < counts.length; shape++) {
            widths[shape] = shapes.get(shape).width();
            heights[shape] = shapes.get(shape).height();
            turnable[shape] = shapes.get(shape).turnable();
            totalArea += area(shape) * counts[shape];
        }
        area = totalArea;
        copies = Arrays.stream(counts).sum();
    }

    /** The number of distinct shapes. */
    public int size() {
        return counts.length;
    }

    public int width(int shape, boolean turned) {
        return turned ? heights[shape] : widths[shape];
    }

    public int height(int shape, boolean turned) {
        return turned ? widths[shape] : heights[shape];
    }

    /** False for a square, and for a shape that is within the limits only one way round. */
    public boolean turnable(int shape) {
        return turnable[shape];
    }

    public int count(int shape) {
        return counts[shape];
    }

    public long area(int shape) {
        return (long) widths[shape] * heights[shape];
    }

    public int copies() {
        return copies;
    }

    /** The area of all copies. */
    public long area() {
        return area;
    }
}
