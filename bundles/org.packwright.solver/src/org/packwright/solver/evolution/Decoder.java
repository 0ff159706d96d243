package org.packwright.solver.evolution;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * Sequential placement: each copy in turn goes on that corner of an earlier one where the enclosing box stays smallest.
 * Ties go to the first of the {@link Corners}, and there to the shape as listed. One decoder serves one thread, and
 * allocates nothing while it decodes.
 */
final class Decoder {
    private static final int NOWHERE = -1;
    private static final int COPIES_PER_POLL = 128;

    private final Shapes shapes;
    private final BoxRules rules;
    private final int[] shapeOfGene;
    private final Corners corners;
    private final OverlapIndex placed;
    private final boolean[] turnedAt;

    /** By position in the order: the least width and height of all that are still to be placed. */
    private final int[] narrowestFrom;

    private final int[] lowestFrom;

    private int boxWidth;
    private int boxHeight;
    private int bestCorner;
    private boolean bestTurned;
    private double bestArea;

    /** A copy that reaches further right, or higher, is known to do no better than the best place yet. */
    private int usefulRight;

    private int usefulTop;

    Decoder(Genome genome, BoxRules rules) {
        this.shapes = genome.shapes();
        this.rules = rules;
        shapeOfGene = IntStream.range(0, genome.length()).map(genome::shapeOf).toArray();
        corners = new Corners(shapes.copies(), rules);
        placed = new OverlapIndex(shapes);
        turnedAt = new boolean[shapes.copies()];
        narrowestFrom = new int[shapes.copies()];
        lowestFrom = new int[shapes.copies()];
    }

    /** Returns false if some copy finds no place within the limits, or if told to stop. */
    boolean decode(int[] genes, BooleanSupplier shouldStop) {
        corners.reset();
        placed.clear();
        boxWidth = 0;
        boxHeight = 0;
        findLeastSides(genes);
        for (int position = 0; position < genes.length; position++) {
            if (position % COPIES_PER_POLL == 0 && shouldStop.getAsBoolean()) {
                return false;
            }
            int shape = shapeOfGene[genes[position]];
            findBestCorner(shape, narrowestFrom[position], lowestFrom[position]);
            if (bestCorner == NOWHERE) {
                return false;
            }
            turnedAt[position] = bestTurned;
            place(shapes.width(shape, bestTurned), shapes.height(shape, bestTurned));
        }
        return true;
    }

    /** The {@link BoxRules#area} of the order last decoded. */
    double area() {
        return rules.area(boxWidth, boxHeight);
    }

    double girth() {
        return rules.girth(boxWidth, boxHeight);
    }

    /** A lasting copy of the placements of these genes, which must be the ones last decoded. */
    Packing packing(int[] genes) {
        Packing packing = new Packing(shapes);
        for (int position = 0; position < genes.length; position++) {
            packing.add(
                    shapeOfGene[genes[position]], placed.left(position), placed.bottom(position), turnedAt[position]);
        }
        return packing;
    }

    private void findLeastSides(int[] genes) {
        int narrowest = Integer.MAX_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int position = genes.length - 1; position >= 0; position--) {
            int shape = shapeOfGene[genes[position]];
            // A turnable shape is listed lying down, so it is narrowest when turned.
            narrowest = Math.min(narrowest, shapes.width(shape, shapes.turnable(shape)));
            lowest = Math.min(lowest, shapes.height(shape, false));
            narrowestFrom[position] = narrowest;
            lowestFrom[position] = lowest;
        }
    }

    /** Drops the corners that nothing can use on the way, and ends at the first place where the box need not grow. */
    private void findBestCorner(int shape, int narrowest, int lowest) {
        boolean turnable = shapes.turnable(shape);
        int width = shapes.width(shape, false);
        int height = shapes.height(shape, false);
        double areaNow = area();
        bestCorner = NOWHERE;
        bestArea = Double.POSITIVE_INFINITY;
        usefulRight = Integer.MAX_VALUE;
        usefulTop = Integer.MAX_VALUE;
        int corner = 0;
        while (bestArea > areaNow) {
            corner = corners.nextThatMayHold(corner, width, height, turnable, usefulRight, usefulTop);
            if (corner == corners.size()) {
                return;
            }
            if (corners.mayHold(corner, width, height, usefulRight, usefulTop)) {
                consider(corner, width, height, false);
            }
            if (turnable && corners.mayHold(corner, height, width, usefulRight, usefulTop)) {
                consider(corner, height, width, true);
            }
            if (corners.mayHold(corner, narrowest, lowest, Integer.MAX_VALUE, Integer.MAX_VALUE)) {
                corner++;
            } else {
                corners.remove(corner);
            }
        }
    }

    private void consider(int corner, int width, int height, boolean turned) {
        int x = corners.x(corner);
        int y = corners.y(corner);
        int right = x + width;
        int top = y + height;
        double area = rules.area(Math.max(boxWidth, right), Math.max(boxHeight, top));
        if (area < bestArea) {
            int inTheWay = placed.overlapping(x, y, right, top);
            if (inTheWay != OverlapIndex.NONE) {
                corners.block(corner, placed.left(inTheWay), placed.bottom(inTheWay));
                return;
            }
            bestCorner = corner;
            bestTurned = turned;
            bestArea = area;
        }
        // The area never falls as the box grows, so a place that grows it along one axis rules out all that reach
        // further.
        if (top <= boxHeight) {
            usefulRight = right - 1;
        } else if (right <= boxWidth) {
            usefulTop = top - 1;
        }
    }

    private void place(int width, int height) {
        int left = corners.x(bestCorner);
        int bottom = corners.y(bestCorner);
        int right = left + width;
        int top = bottom + height;
        placed.add(left, bottom, right, top);
        corners.remove(bestCorner);
        corners.add(right, bottom);
        corners.add(left, top);
        corners.add(right, top);
        boxWidth = Math.max(boxWidth, right);
        boxHeight = Math.max(boxHeight, top);
    }
}
