package org.packwright.solver.evolution;

import org.packwright.solver.engine.BoxRules;

/**
 * The corners on which a copy may still go, in the order that breaks ties. Each remembers what has been in the way of
 * earlier copies, which turns most later ones down without an overlap test:
 *
 * <pre>
 *   ####  ceiling
 *   .     ####  obstacle
 *   .           ####
 *   + . . . . . ####  wall
 * </pre>
 */
final class Corners {
    /** More than any coordinate. */
    private static final long COORDINATES = 1L << 31;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int TO_WALL = 2;
    private static final int TO_CEILING = 3;
    private static final int TO_OBSTACLE_X = 4;
    private static final int TO_OBSTACLE_Y = 5;
    private static final int FIELDS = 6;

    /** One array for all fields, so that one move makes or closes a gap. */
    private final int[] table;

    private final BoxRules rules;
    private int size;

    Corners(int copies, BoxRules rules) {
        this.rules = rules;
        table = new int[(3 * copies + 1) * FIELDS];
    }

    /** Leaves only the origin. */
    void reset() {
        size = 0;
        add(0, 0);
    }

    int size() {
        return size;
    }

    int x(int corner) {
        return table[corner * FIELDS + X];
    }

    int y(int corner) {
        return table[corner * FIELDS + Y];
    }

    /** False if a copy of this size is known to overlap another, to cross the limits, or to reach too far. */
    boolean mayHold(int corner, int width, int height, int mostRight, int mostTop) {
        return spareRoom(corner * FIELDS, width, height, mostRight, mostTop) >= 0;
    }

    /** The first corner from this one on that {@link #mayHold} a copy either way round, or else the size. */
    int nextThatMayHold(int from, int width, int height, boolean turnable, int mostRight, int mostTop) {
        int otherWidth = turnable ? height : width;
        int otherHeight = turnable ? width : height;
        for (int corner = from; corner < size; corner++) {
            int row = corner * FIELDS;
            int asListed = spareRoom(row, width, height, mostRight, mostTop);
            if ((asListed & spareRoom(row, otherWidth, otherHeight, mostRight, mostTop)) >= 0) {
                return corner;
            }
        }
        return size;
    }

    /** Notes a copy that is in the way, by its bottom left corner. */
    void block(int corner, int left, int bottom) {
        int row = corner * FIELDS;
        int across = left - table[row + X];
        int up = bottom - table[row + Y];
        if (up <= 0) {
            table[row + TO_WALL] = across;
        } else if (across <= 0) {
            table[row + TO_CEILING] = up;
        } else {
            table[row + TO_OBSTACLE_X] = across;
            table[row + TO_OBSTACLE_Y] = up;
        }
    }

    void add(int x, int y) {
        long rank = rank(x, y);
        int corner = size;
        while (corner > 0 && rank(x(corner - 1), y(corner - 1)) >= rank) {
            corner--;
        }
        if (corner < size && x(corner) == x && y(corner) == y) {
            return;
        }
        int row = corner * FIELDS;
        System.arraycopy(table, row, table, row + FIELDS, size * FIELDS - row);
        size++;
        table[row + X] = x;
        table[row + Y] = y;
        table[row + TO_WALL] = rules.maxWidth() - x;
        table[row + TO_CEILING] = rules.maxHeight() - y;
        table[row + TO_OBSTACLE_X] = Integer.MAX_VALUE;
        table[row + TO_OBSTACLE_Y] = Integer.MAX_VALUE;
    }

    void remove(int corner) {
        size--;
        System.arraycopy(table, (corner + 1) * FIELDS, table, corner * FIELDS, (size - corner) * FIELDS);
    }

    /** Only its sign counts. Combining signs spares the hot loop branches that the processor could not predict. */
    private int spareRoom(int row, int width, int height, int mostRight, int mostTop) {
        int across = Math.min(table[row + TO_WALL], mostRight - table[row + X]);
        int up = Math.min(table[row + TO_CEILING], mostTop - table[row + Y]);
        int pastObstacle = (table[row + TO_OBSTACLE_X] - width) & (table[row + TO_OBSTACLE_Y] - height);
        return (across - width) | (up - height) | pastObstacle;
    }

    /** In a box the nearest to the origin, measured along the axes, and then the lowest; in a strip the lowest. */
    private long rank(int x, int y) {
        return rules.isStrip() ? y * COORDINATES + x : ((long) x + y) * COORDINATES + y;
    }
}
