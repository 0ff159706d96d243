package org.packwright.solver.sheets;

import java.util.List;

/**
 * A sheet under change. It holds how its pieces lie relative to each other, and no positions: the pieces slide apart to
 * make room, so that every bit of slack can go to the hole that needs it.
 */
abstract sealed class Bin permits SlicedBin, PairBin {
    /** The place of the only hole in an empty bin. */
    static final int FIRST_PLACE = 0;

    private static final int UNKNOWN = -1;

    private final Job job;
    private final Effort effort;
    private final Holes holes = new Holes();
    private int supply;
    private int material;
    private int size;
    private long freeArea;
    private boolean surveyed;
    private double offcut;
    private int cuts;

    Bin(Job job, Effort effort) {
        this.job = job;
        this.effort = effort;
    }

    final Job job() {
        return job;
    }

    final int supply() {
        return supply;
    }

    final Supply sheet() {
        return job.supply(supply);
    }

    final int material() {
        return material;
    }

    /** The number of pieces. */
    final int size() {
        return size;
    }

    final long freeArea() {
        return freeArea;
    }

    final Holes holes() {
        if (!surveyed) {
            holes.clear();
            effort.spend(survey(holes));
            surveyed = true;
            offcut = UNKNOWN;
            cuts = UNKNOWN;
            if (size >= capacity()) {
                holes.clear();
            }
        }
        return holes;
    }

    /** The area of the largest offcut in the top right corner, when the pieces are pushed away from there. */
    final double offcut() {
        holes();
        if (offcut == UNKNOWN) {
            offcut = measureOffcut();
        }
        return offcut;
    }

    final int cuts() {
        holes();
        if (cuts == UNKNOWN) {
            cuts = countCuts();
        }
        return cuts;
    }

    final void open(int newSupply, int newMaterial) {
        supply = newSupply;
        material = newMaterial;
        size = 0;
        freeArea = sheet().area();
        surveyed = false;
        clear();
    }

    /** Returns false if this kind of bin cannot hold such a sheet. */
    final boolean load(Filled sheet) {
        open(sheet.supply(), sheet.material());
        size = sheet.spots().size();
        freeArea -= sheet.area();
        return size <= capacity() && arrange(sheet.spots());
    }

    final Filled store() {
        holes();
        return new Filled(supply, material, spots(), sheet().area() - freeArea, offcut(), cuts());
    }

    final void copy(Bin other) {
        supply = other.supply;
        material = other.material;
        size = other.size;
        freeArea = other.freeArea;
        surveyed = false;
        copyArrangement(other);
    }

    /** Moves the pieces onto another sheet, which they may not fit. */
    final void moveTo(int newSupply) {
        freeArea += job.supply(newSupply).area() - sheet().area();
        supply = newSupply;
        surveyed = false;
    }

    final void add(int place, int kind, boolean turned) {
        insert(place, kind, turned);
        size++;
        freeArea -= job.kind(kind).area();
        surveyed = false;
    }

    /** Takes out some pieces that follow each other in the bin's order, in which neighbours mostly lie close. */
    final void remove(int first, int count, Pool pool) {
        extract(first, count, pool);
        for (int index = pool.size() - count; index < pool.size(); index++) {
            freeArea += job.kind(pool.kind(index)).area();
        }
        size -= count;
        surveyed = false;
    }

    /** Whether the pieces need more room than the sheet has. */
    abstract boolean overflows();

    abstract double measureOffcut();

    abstract int countCuts();

    /** The most pieces with which the bin is still quick enough. */
    abstract int capacity();

    /** Lists the holes, and returns the steps that this took. */
    abstract int survey(Holes found);

    abstract void clear();

    abstract boolean arrange(List<Spot> spots);

    abstract List<Spot> spots();

    abstract void copyArrangement(Bin other);

    abstract void insert(int place, int kind, boolean turned);

    abstract void extract(int first, int count, Pool pool);
}
