package org.packwright.solver.sheets;

/**
 * For every place in a sequence pair, the room that the pieces need on each of its four sides. A place is a row, which
 * is a position in the first sequence, and a column, which is one in the second:
 *
 * <pre>
 *                   earlier column   later column
 *   earlier row     left             above
 *   later row       below            right
 * </pre>
 *
 * The tables are scratch space that all bins of a lane share.
 */
final class Clearances {
    private int[] left = new int[0];
    private int[] above = new int[0];
    private int[] right = new int[0];
    private int[] below = new int[0];
    private int stride;

    /** The arrays describe the pieces in the order of the first sequence. */
    void measure(int pieces, int[] widths, int[] heights, int[] columns) {
        stride = pieces + 1;
        if (left.length < stride * stride) {
            left = new int[2 * stride * stride];
            above = new int[left.length];
            right = new int[left.length];
            below = new int[left.length];
        }
        for (int column = 0; column < stride; column++) {
            left[column] = 0;
            above[column] = 0;
            right[pieces * stride + column] = 0;
            below[pieces * stride + column] = 0;
        }
        for (int row = 0; row < pieces; row++) {
            pass(row * stride, (row + 1) * stride, columns[row], left, widths[row], above, heights[row]);
        }
        for (int row = pieces - 1; row >= 0; row--) {
            pass((row + 1) * stride, row * stride, columns[row], below, heights[row], right, widths[row]);
        }
    }

    /** Copies a row of two tables past a piece, which adds to one in the later columns and to the other in the rest. */
    private void pass(int from, int to, int column, int[] later, int laterExtent, int[] earlier, int earlierExtent) {
        int laterReach = later[from + column] + laterExtent;
        int earlierReach = earlier[from + column + 1] + earlierExtent;
        for (int index = 0; index <= column; index++) {
            later[to + index] = later[from + index];
            earlier[to + index] = Math.max(earlier[from + index], earlierReach);
        }
        for (int index = column + 1; index < stride; index++) {
            later[to + index] = Math.max(later[from + index], laterReach);
            earlier[to + index] = earlier[from + index];
        }
    }

    int left(int row, int column) {
        return left[row * stride + column];
    }

    int below(int row, int column) {
        return below[row * stride + column];
    }

    /** Lists the places whose hole is not within that of a neighbour; of equal neighbours, the first. */
    void findHoles(Supply sheet, int leastSide, Holes found) {
        for (int row = 0; row < stride; row++) {
            for (int column = 0; column < stride; column++) {
                int place = row * stride + column;
                int across = left[place] + right[place];
                int upright = below[place] + above[place];
                if (Math.min(sheet.width() - across, sheet.height() - upright) >= leastSide
                        && !(column > 0 && needsAtMost(place - 1, across, upright))
                        && !(row > 0 && needsAtMost(place - stride, across, upright))
                        && !(column < stride - 1 && needsLess(place + 1, across, upright))
                        && !(row < stride - 1 && needsLess(place + stride, across, upright))) {
                    found.add(sheet.width() - across, sheet.height() - upright, place);
                }
            }
        }
    }

    private boolean needsAtMost(int place, int across, int upright) {
        return left[place] + right[place] <= across && below[place] + above[place] <= upright;
    }

    private boolean needsLess(int place, int across, int upright) {
        return needsAtMost(place, across, upright)
                && left[place] + right[place] + below[place] + above[place] < across + upright;
    }
}
