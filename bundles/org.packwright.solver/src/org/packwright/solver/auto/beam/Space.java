package org.packwright.solver.auto.beam;

import java.util.Arrays;
import org.packwright.solver.engine.Shapes;

/**
 * The part of a box that is still to be filled, and what must go there.
 *
 * @param transposed whether the search runs with x and y swapped; the floor and the ceiling are given as it sees them
 * @param shapeIds the shapes to place
 * @param counts the copies of each of those
 */
public record Space(Shapes shapes, int[] shapeIds, int[] counts, Skyline floor, int ceiling, boolean transposed) {

    /** An empty box for the first {@code shapeCount} shapes. */
    public static Space empty(Shapes shapes, int shapeCount, int width, int height, boolean transposed) {
        int[] shapeIds = new int[shapeCount];
        int[] counts = new int[shapeCount];
        Arrays.setAll(shapeIds, shape -> shape);
        Arrays.setAll(counts, shapes::count);
        Skyline floor = new Skyline(transposed ? height : width, 0);
        return new Space(shapes, shapeIds, counts, floor, transposed ? width : height, transposed);
    }

    public int copies() {
        int copies = 0;
        for (int count : counts) {
            copies += count;
        }
        return copies;
    }

    public long pieceArea() {
        long area = 0;
        for (int kind = 0; kind < counts.length; kind++) {
            area += shapes.area(shapeIds[kind]) * counts[kind];
        }
        return area;
    }

    /** The area that may stay empty; negative if the pieces cannot fit. */
    public long wasteBudget() {
        return (long) floor.width() * ceiling - floor.area() - pieceArea();
    }
}
