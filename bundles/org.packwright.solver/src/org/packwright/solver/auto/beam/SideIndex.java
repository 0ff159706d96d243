package org.packwright.solver.auto.beam;

import java.util.Arrays;

/** Finds poses by the length of one side. It gives bit sets, which a node can intersect with its own. */
final class SideIndex {
    private static final int MOST_ROWS = 512;

    private final int[] lengths;
    private final int[] shortestFirst;
    private final int words;
    private final int longest;
    private final int shift;

    /** Row r holds the poses with {@code length >> shift} below r. */
    private final long[] rows;

    SideIndex(int[] lengths, int words) {
        this.lengths = lengths;
        this.words = words;
        long[] keys = new long[lengths.length];
        Arrays.setAll(keys, pose -> (long) lengths[pose] << Integer.SIZE | pose);
        Arrays.sort(keys);
        shortestFirst = new int[lengths.length];
        Arrays.setAll(shortestFirst, rank -> (int) keys[rank]);
        longest = lengths[shortestFirst[lengths.length - 1]];
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(longest / MOST_ROWS);
        rows = new long[((longest >> shift) + 2) * words];
        for (int pose = 0; pose < lengths.length; pose++) {
            rows[((lengths[pose] >> shift) + 1) * words + (pose >> 6)] |= 1L << pose;
        }
        for (int word = words; word < rows.length; word++) {
            rows[word] |= rows[word - words];
        }
    }

    /** The row of all poses up to this length, and on a fine grid a few longer ones. */
    int upTo(int length) {
        return length < 0 ? 0 : ((Math.min(length, longest) >> shift) + 1) * words;
    }

    /** A row that has only poses shorter than this length, and nearly all of them. */
    int below(int length) {
        return length > longest ? rows.length - words : (Math.max(0, length) >> shift) * words;
    }

    long word(int row, int word) {
        return rows[row + word];
    }

    int length(int pose) {
        return lengths[pose];
    }

    int lengthAtRank(int rank) {
        return lengths[shortestFirst[rank]];
    }

    /** The greatest length up to the limit among a set of poses; 0 if there is none. */
    int longestIn(long[] poses, int limit) {
        int row = upTo(limit);
        int best = 0;
        for (int word = 0; word < words && best < limit; word++) {
            for (long bits = poses[word] & rows[row + word]; bits != 0; bits &= bits - 1) {
                int length = lengths[word << 6 | Long.numberOfTrailingZeros(bits)];
                best = Math.max(best, length <= limit ? length : 0);
            }
        }
        return best;
    }

    /** The first rank from this one on whose pose is in the set, which must hold one. */
    int firstRankIn(long[] poses, int from) {
        int rank = from;
        while ((poses[shortestFirst[rank] >> 6] & 1L << shortestFirst[rank]) == 0) {
            rank++;
        }
        return rank;
    }
}
