package org.packwright.solver.sheets;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A lower bound on the sheets of one size that some pieces need: their greatest area under any pair of dual feasible
 * functions. These pairs include the plain area and the bounds of Martello and Vigo. A piece that may be turned counts
 * as it lies cheapest.
 */
final class SheetCount {
    /** Keeps rounding errors in a sum from adding a sheet. */
    private static final double CAUTION = 1 - 1e-9;

    private final List<Job.Demand> demands;
    private final Supply sheet;
    private final double[] counts;

    private SheetCount(List<Job.Demand> demands, Supply sheet) {
        this.demands = demands;
        this.sheet = sheet;
        this.counts = demands.stream().mapToDouble(Job.Demand::count).toArray();
    }

    /** Every piece must fit the sheet. Fewer functions are tried for many kinds, to keep within the steps. */
    static long atLeast(List<Job.Demand> demands, Supply sheet, long steps, BooleanSupplier stopped) {
        int functions = (int) Math.sqrt(steps / (demands.size() + 1.0));
        if (functions <= DualFunction.MOST_STEPS) {
            double area = demands.stream()
                    .mapToDouble(demand -> (double) demand.kind().area() * demand.count())
                    .sum();
            return (long) Math.ceil(CAUTION * area / sheet.area());
        }
        return new SheetCount(demands, sheet).greatest((functions - DualFunction.MOST_STEPS) / 2, stopped);
    }

    private long greatest(int thresholds, BooleanSupplier stopped) {
        List<Shares> widths = shares(true, thresholds);
        List<Shares> heights = shares(false, thresholds);
        boolean mirrored = sheet.width() == sheet.height()
                && demands.stream().anyMatch(demand -> demand.kind().turnable());
        double greatest = 0;
        for (int first = 0; first < widths.size() && !stopped.getAsBoolean(); first++) {
            for (Shares height : heights) {
                greatest = Math.max(greatest, area(widths.get(first), height));
            }
        }
        if (mirrored) {
            greatest = Math.max(greatest, greatestMirrored(thresholds, stopped));
        }
        return (long) Math.ceil(CAUTION * greatest);
    }

    private double area(Shares width, Shares height) {
        double area = 0;
        for (int index = 0; index < counts.length; index++) {
            double upright = width.upright()[index] * height.upright()[index];
            double turned = width.turned()[index] * height.turned()[index];
            area += counts[index] * (upright < turned ? upright : turned);
        }
        return area;
    }

    /**
     * A square sheet's mirror image in its diagonal is a valid sheet too, so the mean of both ways to lie is a bound
     * whichever way each piece really lies (Clautiaux, Jouglet and El Hayek).
     */
    private double greatestMirrored(int thresholds, BooleanSupplier stopped) {
        List<Shares> sides = DualFunction.family(sheet.width(), thresholds(true, thresholds)).stream()
                .map(function -> new Shares(apply(function, Kind::width), apply(function, Kind::height)))
                .toList();
        double greatest = 0;
        for (int first = 0; first < sides.size() && !stopped.getAsBoolean(); first++) {
            Shares one = sides.get(first);
            for (Shares other : sides.subList(0, first)) {
                double twice = 0;
                for (int index = 0; index < counts.length; index++) {
                    twice += counts[index]
                            * (one.upright()[index] * other.turned()[index]
                                    + one.turned()[index] * other.upright()[index]);
                }
                greatest = Math.max(greatest, twice / 2);
            }
        }
        return greatest;
    }

    /** One side of every kind under one function, for both ways to lie; the same twice if only one is possible. */
    private record Shares(double[] upright, double[] turned) {}

    private List<Shares> shares(boolean alongX, int thresholds) {
        return DualFunction.family(alongX ? sheet.width() : sheet.height(), thresholds(alongX, thresholds)).stream()
                .map(function -> new Shares(
                        apply(function, kind -> side(kind, alongX, false)),
                        apply(function, kind -> side(kind, alongX, true))))
                .toList();
    }

    private double[] apply(DualFunction function, ToIntFunction<Kind> side) {
        double[] shares = new double[counts.length];
        for (int index = 0; index < shares.length; index++) {
            shares[index] = function.share(side.applyAsInt(demands.get(index).kind()));
        }
        return shares;
    }

    private int side(Kind kind, boolean alongX, boolean turned) {
        boolean lying = kind.fits(sheet, turned) == turned;
        return alongX ? kind.width(lying) : kind.height(lying);
    }

    /** The lengths at which the functions change for some piece, thinned out evenly. */
    private int[] thresholds(boolean alongX, int most) {
        int capacity = alongX ? sheet.width() : sheet.height();
        int[] all = demands.stream()
                .flatMapToInt(
                        demand -> IntStream.of(side(demand.kind(), alongX, false), side(demand.kind(), alongX, true)))
                .map(side -> 2 * side <= capacity ? side : capacity - side + 1)
                .filter(threshold -> 2 * threshold <= capacity)
                .distinct()
                .sorted()
                .toArray();
        return all.length <= most
                ? all
                : IntStream.range(0, most)
                        .map(index -> all[(int) ((long) index * all.length / most)])
                        .toArray();
    }
}
