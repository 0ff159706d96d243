package org.packwright.solver.auto.greedy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.packwright.solver.engine.Packing;

/** An empty rectangle in a box. */
public record Hole(int left, int bottom, int right, int top) {

    /**
     * Divides the space that a packing leaves in its box into holes, the roomiest first. It keeps the list of maximal
     * empty rectangles (Jylänki 2010), and takes from it the one whose shorter side is longest.
     */
    public static List<Hole> around(Packing packing, int width, int height) {
        List<Hole> maximal = new ArrayList<>(List.of(new Hole(0, 0, width, height)));
        for (int copy = 0; copy < packing.size(); copy++) {
            subtract(maximal, new Hole(packing.x(copy), packing.y(copy), packing.right(copy), packing.top(copy)));
        }
        List<Hole> holes = new ArrayList<>();
        while (!maximal.isEmpty()) {
            Hole roomiest =
                    Collections.max(maximal, Comparator.comparingInt(hole -> Math.min(hole.width(), hole.height())));
            holes.add(roomiest);
            subtract(maximal, roomiest);
        }
        return holes;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return top - bottom;
    }

    Hole transposed() {
        return new Hole(bottom, left, top, right);
    }

    private static void subtract(List<Hole> maximal, Hole taken) {
        List<Hole> parts = new ArrayList<>();
        for (Hole hole : maximal) {
            if (hole.overlaps(taken)) {
                parts.add(new Hole(hole.left, hole.bottom, taken.left, hole.top));
                parts.add(new Hole(taken.right, hole.bottom, hole.right, hole.top));
                parts.add(new Hole(hole.left, hole.bottom, hole.right, taken.bottom));
                parts.add(new Hole(hole.left, taken.top, hole.right, hole.top));
            }
        }
        maximal.removeIf(taken::overlaps);
        parts.removeIf(part -> part.width() <= 0 || part.height() <= 0);
        // Larger parts go in first, so that none is inside one that comes later.
        parts.sort(Comparator.comparingInt(part -> -part.width() - part.height()));
        for (Hole part : parts) {
            if (!part.isInsideAny(maximal)) {
                maximal.add(part);
            }
        }
    }

    private boolean overlaps(Hole other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    private boolean isInsideAny(List<Hole> others) {
        for (Hole other : others) {
            if (other.left <= left && right <= other.right && other.bottom <= bottom && top <= other.top) {
                return true;
            }
        }
        return false;
    }
}
