package org.packwright.solver.sheets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A part of the problem that is solved by itself: one material, or several that compete for a limited stock. */
final class Job {
    /** The cutting plan lists a rest as an offcut if it is at least this share of the sheet's shorter side. */
    private static final double LEAST_OFFCUT = 0.05;

    /**
     * The copies of one kind.
     *
     * @param area of one copy, in the units of the problem and without the kerf
     * @param pieces their indexes in the problem
     */
    record Demand(Kind kind, int count, double area, List<Integer> pieces) {}

    private final List<Demand> demands;
    private final Kind[] kinds;
    private final double[] areas;
    private final Supply[] supplies;
    private final List<BitSet> suitable;
    private final int[] firstKind;
    private final double kerf;
    private final int copies;
    private final int leastSide;

    /**
     * @param demands ordered by their materials, which are numbered from 0
     * @param suitable for each material, the supplies that it may be cut from
     * @param kerf in cells
     */
    Job(List<Demand> demands, List<Supply> supplies, List<BitSet> suitable, double kerf) {
        this.demands = demands;
        this.kinds = demands.stream().map(Demand::kind).toArray(Kind[]::new);
        this.areas = Arrays.stream(kinds).mapToDouble(Kind::area).toArray();
        this.supplies = supplies.toArray(Supply[]::new);
        this.suitable = suitable;
        this.kerf = kerf;
        this.copies = demands.stream().mapToInt(Demand::count).sum();
        this.firstKind = new int[suitable.size() + 1];
        int least = Integer.MAX_VALUE;
        for (int kind = 0; kind < kinds.length; kind++) {
            firstKind[kinds[kind].material() + 1] = kind + 1;
            least = Math.min(least, Math.min(kinds[kind].width(), kinds[kind].height()));
        }
        this.leastSide = least;
    }

    int kinds() {
        return kinds.length;
    }

    Kind kind(int kind) {
        return kinds[kind];
    }

    Demand demand(int kind) {
        return demands.get(kind);
    }

    /** The copies of each kind, in a new array. */
    int[] counts() {
        return demands.stream().mapToInt(Demand::count).toArray();
    }

    /** The area of each kind. The array is shared, and must not be changed. */
    double[] areas() {
        return areas;
    }

    int copies() {
        return copies;
    }

    int materials() {
        return suitable.size();
    }

    IntStream kindsOf(int material) {
        return IntStream.range(firstKind[material], firstKind[material + 1]);
    }

    int supplies() {
        return supplies.length;
    }

    Supply supply(int supply) {
        return supplies[supply];
    }

    IntStream suppliesOf(int material) {
        return suitable.get(material).stream();
    }

    boolean suits(int supply, int material) {
        return suitable.get(material).get(supply);
    }

    /** The sheets of each supply, in a new array. */
    int[] stockCounts() {
        return Arrays.stream(supplies).mapToInt(Supply::count).toArray();
    }

    double largestSheetArea() {
        return Arrays.stream(supplies).mapToLong(Supply::area).max().orElseThrow();
    }

    /** No piece fits a hole that is narrower than this. */
    int leastSide() {
        return leastSide;
    }

    /** The area of the offcut that a hole leaves after the kerf, or 0 if it is too narrow to keep. */
    double offcut(Supply sheet, int width, int height) {
        double least = LEAST_OFFCUT * (Math.min(sheet.width(), sheet.height()) - kerf);
        return Math.min(width, height) - kerf < least ? 0 : (width - kerf) * (height - kerf);
    }
}
