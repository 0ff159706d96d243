package org.packwright.solver.auto;

import java.util.BitSet;
import org.packwright.solver.engine.Shapes;

/**
 * The lengths that pieces in a row can add up to along one axis. Pushing all pieces left and down shows that no other
 * extent needs trying. Beyond what it can afford to work out, it takes every length as possible.
 */
final class SideSums {
    private static final int LONGEST_KNOWN = 1 << 20;
    private static final long MOST_WORD_STEPS = 1_500_000;

    private final int least;
    private final int total;
    private final int known;
    private final BitSet sums;

    SideSums(Shapes shapes, boolean alongY) {
        long longSides = 0;
        int widestAtBest = 0;
        for (int shape = 0; shape < shapes.size(); shape++) {
            int side = shapes.width(shape, alongY);
            int turnedSide = shapes.turnable(shape) ? shapes.height(shape, alongY) : side;
            longSides += (long) Math.max(side, turnedSide) * shapes.count(shape);
            widestAtBest = Math.max(widestAtBest, Math.min(side, turnedSide));
        }
        least = widestAtBest;
        total = (int) longSides;
        known = (int) Math.min(Math.min(total, LONGEST_KNOWN), MOST_WORD_STEPS * Long.SIZE / shapes.copies());
        long[] reached = new long[known / Long.SIZE + 1];
        reached[0] = 1;
        for (int shape = 0; shape < shapes.size(); shape++) {
            int side = shapes.width(shape, alongY);
            int turnedSide = shapes.turnable(shape) ? shapes.height(shape, alongY) : side;
            int copies = Math.min(shapes.count(shape), known / Math.min(side, turnedSide));
            for (int copy = 0; copy < copies; copy++) {
                addEither(reached, side, turnedSide);
            }
        }
        sums = BitSet.valueOf(reached);
    }

    /** The least extent that holds each piece on its own. */
    int least() {
        return least;
    }

    /** The extent of all pieces in one row. */
    int total() {
        return total;
    }

    /** The greatest possible extent up to this length; 0 if there is none. */
    int atMost(int length) {
        return length > known ? Math.min(length, total) : sums.previousSetBit(length);
    }

    /** The least possible extent from this length on; above {@link #total()} if there is none. */
    int atLeast(int length) {
        int found = length > known ? length : sums.nextSetBit(length);
        return found < 0 ? known + 1 : found;
    }

    /** Runs downwards, so that each word is built from words that do not hold this piece yet. */
    private static void addEither(long[] reached, int side, int turnedSide) {
        for (int word = reached.length - 1; word >= 0; word--) {
            reached[word] |= shifted(reached, word, side) | shifted(reached, word, turnedSide);
        }
    }

    private static long shifted(long[] bits, int word, int shift) {
        int source = word - shift / Long.SIZE;
        long high = source >= 0 ? bits[source] << shift : 0;
        long low = source >= 1 && shift % Long.SIZE != 0 ? bits[source - 1] >>> -shift : 0;
        return high | low;
    }
}
