package org.packwright.solver.auto.beam;

import java.util.Arrays;

/** A set of 64-bit hashes that is emptied and reused for every level of the beam. */
final class Hashes {
    private long[] slots = new long[4];
    private int mask;

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014), less one round. */
    static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 27);
    }

    void clear(int capacity) {
        int size = Integer.highestOneBit(Math.max(1, capacity)) * 4;
        if (slots.length < size) {
            slots = new long[size];
        }
        Arrays.fill(slots, 0, size, 0);
        mask = size - 1;
    }

    /** Returns whether the hash is new. */
    boolean add(long hash) {
        long key = hash | 1;
        int slot = (int) (hash >>> 24) & mask;
        while (slots[slot] != 0) {
            if (slots[slot] == key) {
                return false;
            }
            slot = (slot + 1) & mask;
        }
        slots[slot] = key;
        return true;
    }
}
