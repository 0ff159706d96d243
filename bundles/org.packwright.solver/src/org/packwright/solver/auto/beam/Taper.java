package org.packwright.solver.auto.beam;

/**
 * Shares a beam's nodes among its levels. While many pieces are left, nearly any gap can be filled well, so the nodes
 * are better spent towards the end.
 */
final class Taper {
    /** For the nodes of one level. A beam holds two levels, and a trail of 16 bytes a node. */
    private static final int MOST_BYTES = 16 << 20;

    private static final int BYTES_PER_BARE_NODE = 400;

    private final double endGame;
    private final double scale;
    private final int mostBreadth;

    Taper(Space space, Poses poses, Style style, int meanBreadth) {
        endGame = style.endGame();
        int levels = space.copies();
        double total = 0;
        for (int left = 1; left <= levels; left++) {
            total += weight(left);
        }
        scale = (double) meanBreadth * levels / total;
        int nodeBytes = BYTES_PER_BARE_NODE
                + Long.BYTES * (poses.words() + 2 * space.floor().size())
                + Integer.BYTES * poses.initialCounts().length;
        mostBreadth = MOST_BYTES / nodeBytes;
    }

    /** The nodes to keep when this many pieces are left. */
    int breadth(int left) {
        return (int) Math.max(1, Math.min(mostBreadth, Math.round(scale * weight(left))));
    }

    private double weight(int left) {
        double share = Math.min(1, endGame / left);
        return share * Math.sqrt(share);
    }
}
