package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.beam.Skyline;
import org.packwright.solver.auto.beam.Space;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * A packing with the pieces at one end taken out. Every piece that reaches past a line goes, so none that stays lies
 * beyond one that went, and the outline of those that stay is a floor to build on.
 */
final class Cut {
    private final Shapes shapes;
    private final Packing packing;
    private final boolean alongX;
    private final boolean mirrored;
    private final int line;

    /** Cuts off the top or the right, or if mirrored the bottom or the left, to about {@code copies} pieces. */
    Cut(Shapes shapes, Packing packing, boolean alongX, boolean mirrored, int copies) {
        this.shapes = shapes;
        this.packing = packing;
        this.alongX = alongX;
        this.mirrored = mirrored;
        PriorityQueue<Integer> farthest = new PriorityQueue<>();
        int least = 0;
        for (int copy = packing.size() - 1; copy >= 0; copy--) {
            if (end(copy) > least) {
                farthest.add(end(copy));
                least = farthest.size() > copies ? farthest.remove() : least;
            }
        }
        line = farthest.element() - 1;
    }

    /** The space between what stays and a ceiling, or null if what stays is too high for it. */
    @Nullable
    Space space(int width, int ceiling) {
        if (line > ceiling) {
            return null;
        }
        Map<Integer, Integer> counts = new TreeMap<>();
        int lowest = line;
        for (int copy = 0; copy < packing.size(); copy++) {
            if (end(copy) > line) {
                counts.merge(packing.shape(copy), 1, Integer::sum);
                lowest = Math.min(lowest, start(copy));
            }
        }
        int[] shapeIds = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] copies = counts.values().stream().mapToInt(Integer::intValue).toArray();
        return new Space(shapes, shapeIds, copies, floor(width, lowest), ceiling, alongX);
    }

    /** The pieces that stay, mirrored if need be so that the open end is at the top or the right. */
    Packing remainder() {
        Packing remainder = new Packing(shapes);
        for (int copy = 0; copy < packing.size(); copy++) {
            if (end(copy) <= line) {
                int x = alongX ? start(copy) : packing.x(copy);
                int y = alongX ? packing.y(copy) : start(copy);
                remainder.add(packing.shape(copy), x, y, packing.turned(copy));
            }
        }
        return remainder;
    }

    private Skyline floor(int width, int lowest) {
        List<Integer> exposed = new ArrayList<>();
        for (int copy = 0; copy < packing.size(); copy++) {
            if (end(copy) > lowest && end(copy) <= line) {
                exposed.add(copy);
            }
        }
        exposed.sort(Comparator.comparingInt(this::end));
        Skyline floor = new Skyline(width, lowest);
        for (int copy : exposed) {
            floor.cover(
                    alongX ? packing.y(copy) : packing.x(copy),
                    alongX ? packing.top(copy) : packing.right(copy),
                    end(copy));
        }
        return floor;
    }

    private int start(int copy) {
        if (mirrored) {
            return alongX ? packing.width() - packing.right(copy) : packing.height() - packing.top(copy);
        }
        return alongX ? packing.x(copy) : packing.y(copy);
    }

    private int end(int copy) {
        return start(copy) + shapes.height(packing.shape(copy), packing.turned(copy) != alongX);
    }
}
