package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.List;

/**
 * A bin for free cuts, as a sequence pair (Murata, Fujiyoshi, Nakatake and Kajitani): a piece is left of another if it
 * comes before it in both sequences, and above it if only in the first. Pieces are kept in the order of the first
 * sequence, each with its column: its position in the second.
 */
final class PairBin extends Bin {
    static final int CAPACITY = 100;

    private static final int STEPS_PER_PLACE = 5;
    private static final int STEPS_PER_PIECE = 15;

    private final Clearances clearances;
    private final int[] kinds = new int[CAPACITY];
    private final int[] widths = new int[CAPACITY];
    private final int[] heights = new int[CAPACITY];
    private final int[] columns = new int[CAPACITY];
    /** With all pieces pushed to the bottom left, as of the last survey. */
    private final int[] rightEdges = new int[CAPACITY];

    private final int[] topEdges = new int[CAPACITY];

    PairBin(Job job, Effort effort, Clearances clearances) {
        super(job, effort);
        this.clearances = clearances;
    }

    @Override
    int capacity() {
        return CAPACITY;
    }

    @Override
    int survey(Holes found) {
        int size = size();
        clearances.measure(size, widths, heights, columns);
        clearances.findHoles(sheet(), job().leastSide(), found);
        for (int row = 0; row < size; row++) {
            rightEdges[row] = clearances.left(row, columns[row]) + widths[row];
            topEdges[row] = clearances.below(row + 1, columns[row]) + heights[row];
        }
        return (size + 1) * (STEPS_PER_PIECE + STEPS_PER_PLACE * (size + 1));
    }

    @Override
    void insert(int place, int kind, boolean turned) {
        int size = size();
        int row = place / (size + 1);
        int column = place - row * (size + 1);
        for (int later = size; later > row; later--) {
            move(later - 1, later);
        }
        for (int other = 0; other <= size; other++) {
            columns[other] += columns[other] >= column ? 1 : 0;
        }
        set(row, kind, turned, column);
    }

    @Override
    void extract(int first, int count, Pool pool) {
        int size = size();
        for (int row = first; row < first + count; row++) {
            pool.add(kinds[row]);
            int column = columns[row];
            for (int other = 0; other < size; other++) {
                columns[other] -= columns[other] > column ? 1 : 0;
            }
        }
        for (int row = first + count; row < size; row++) {
            move(row, row - count);
        }
    }

    private void set(int row, int kind, boolean turned, int column) {
        kinds[row] = kind;
        widths[row] = job().kind(kind).width(turned);
        heights[row] = job().kind(kind).height(turned);
        columns[row] = column;
    }

    private void move(int from, int to) {
        kinds[to] = kinds[from];
        widths[to] = widths[from];
        heights[to] = heights[from];
        columns[to] = columns[from];
    }

    @Override
    void clear() {
        // The size alone tells which entries count.
    }

    @Override
    void copyArrangement(Bin other) {
        PairBin source = (PairBin) other;
        for (int row = 0; row < size(); row++) {
            kinds[row] = source.kinds[row];
            widths[row] = source.widths[row];
            heights[row] = source.heights[row];
            columns[row] = source.columns[row];
        }
    }

    @Override
    boolean overflows() {
        holes();
        for (int row = 0; row < size(); row++) {
            if (rightEdges[row] > sheet().width() || topEdges[row] > sheet().height()) {
                return true;
            }
        }
        return false;
    }

    /** Walks down the staircase that the pieces form towards the corner. */
    @Override
    double measureOffcut() {
        double largest = 0;
        int left = 0;
        int bottom;
        do {
            int nextLeft = left;
            bottom = 0;
            for (int row = 0; row < size(); row++) {
                if (rightEdges[row] > left && topEdges[row] > bottom) {
                    bottom = topEdges[row];
                    nextLeft = rightEdges[row];
                }
            }
            largest = Math.max(largest, job().offcut(sheet(), sheet().width() - left, sheet().height() - bottom));
            left = nextLeft;
        } while (bottom > 0);
        return largest;
    }

    /** A right or top edge takes a cut, unless it lies on the rim or continues that of a neighbour. */
    @Override
    int countCuts() {
        return cuts(rightEdges, sheet().width(), topEdges, heights)
                + cuts(topEdges, sheet().height(), rightEdges, widths);
    }

    private int cuts(int[] edges, int rim, int[] ends, int[] lengths) {
        int cuts = 0;
        for (int row = 0; row < size(); row++) {
            boolean free = edges[row] == rim;
            for (int other = 0; other < size() && !free; other++) {
                free = edges[other] == edges[row] && ends[other] == ends[row] - lengths[row];
            }
            cuts += free ? 0 : 1;
        }
        return cuts;
    }

    @Override
    List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(size());
        for (int row = 0; row < size(); row++) {
            boolean turned = widths[row] != job().kind(kinds[row]).width();
            spots.add(new Spot(kinds[row], rightEdges[row] - widths[row], topEdges[row] - heights[row], turned));
        }
        return spots;
    }

    /** The first sequence runs from the top left corner, and the second from the bottom left. */
    @Override
    boolean arrange(List<Spot> spots) {
        List<Spot> second = diagonalOrder(spots, false);
        int row = 0;
        for (Spot spot : diagonalOrder(spots, true)) {
            set(row++, spot.kind(), spot.turned(), second.indexOf(spot));
        }
        return true;
    }

    /** An order in which the pieces could be slid out towards a left corner. Rectangles always have one. */
    private List<Spot> diagonalOrder(List<Spot> spots, boolean fromTop) {
        List<Spot> waiting = new ArrayList<>(spots);
        List<Spot> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int free = 0;
            while (isBlocked(waiting.get(free), waiting, fromTop)) {
                free++;
            }
            ordered.add(waiting.remove(free));
        }
        return ordered;
    }

    private boolean isBlocked(Spot spot, List<Spot> others, boolean fromTop) {
        int right = spot.x() + job().kind(spot.kind()).width(spot.turned());
        for (Spot other : others) {
            if (other.x() < right && (fromTop ? top(other) > spot.y() : other.y() < top(spot)) && !other.equals(spot)) {
                return true;
            }
        }
        return false;
    }

    private int top(Spot spot) {
        return spot.y() + job().kind(spot.kind()).height(spot.turned());
    }
}
