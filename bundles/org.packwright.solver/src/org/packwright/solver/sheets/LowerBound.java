package org.packwright.solver.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A cost that no complete plan of a job can undercut. Each material is bounded as if it had the stock to itself. */
final class LowerBound {
    private static final long STEPS = 6_000_000;
    private static final int MOST_FITS_TO_TEST = 200_000;
    private static final int MOST_PRICES = 8;
    private static final int MOST_NODES = 20_000;
    private static final int MOST_SUPPLIES_TO_BRANCH = 200;
    private static final double CAUTION = 1 - 1e-9;

    private final List<Job.Demand> demands;
    /** The cheapest area first. */
    private final List<Supply> supplies;

    private final BooleanSupplier stopped;
    private int nodes;

    private LowerBound(Job job, int material, BooleanSupplier stopped) {
        this.demands = job.kindsOf(material).mapToObj(job::demand).toList();
        this.supplies = job.suppliesOf(material)
                .mapToObj(job::supply)
                .sorted(Comparator.comparingDouble(supply -> supply.cost() / (double) supply.area()))
                .toList();
        this.stopped = stopped;
    }

    static long of(Job job, BooleanSupplier stopped) {
        long cost = 0;
        for (int material = 0; material < job.materials() && !stopped.getAsBoolean(); material++) {
            LowerBound bound = new LowerBound(job, material, stopped);
            cost += Math.max(bound.byArea(), bound.bySheets());
        }
        return cost;
    }

    /**
     * For each price, counts the sheets that must cost at least that: those for the pieces that fit no cheaper sheet,
     * or those that all pieces need beyond the cheaper sheets in stock.
     */
    private long bySheets() {
        long[] prices = supplies.stream()
                .mapToLong(Supply::cost)
                .filter(cost -> cost > 0)
                .distinct()
                .sorted()
                .limit(MOST_PRICES)
                .toArray();
        long steps = STEPS / Math.max(1, prices.length);
        long all = Loners.sheetsAtLeast(demands, envelope(supplies), steps, stopped);
        long cost = 0;
        long previous = 0;
        for (long price : prices) {
            List<Supply> cheaper =
                    supplies.stream().filter(supply -> supply.cost() < price).toList();
            long sheets = all - cheaper.stream().mapToLong(Supply::count).sum();
            if (!cheaper.isEmpty()
                    && (long) demands.size() * cheaper.size() < MOST_FITS_TO_TEST
                    && !stopped.getAsBoolean()) {
                List<Supply> dearer = supplies.stream()
                        .filter(supply -> supply.cost() >= price)
                        .toList();
                List<Job.Demand> forced = demands.stream()
                        .filter(demand -> cheaper.stream().noneMatch(demand.kind()::fits))
                        .toList();
                sheets = Math.max(sheets, SheetCount.atLeast(forced, envelope(dearer), steps, stopped));
            }
            cost += (price - previous) * Math.max(0, sheets);
            previous = price;
        }
        return cost;
    }

    /** A sheet that holds whatever any of these does. */
    private static Supply envelope(List<Supply> sheets) {
        int width = sheets.stream().mapToInt(Supply::width).max().orElseThrow();
        int height = sheets.stream().mapToInt(Supply::height).max().orElseThrow();
        return new Supply(0, width, height, Supply.UNLIMITED, 0);
    }

    /** The cheapest choice of sheets with enough area, or 0 if there is none. */
    private long byArea() {
        double area = demands.stream()
                .mapToDouble(demand -> (double) demand.kind().area() * demand.count())
                .sum();
        int first = 0;
        area *= CAUTION;
        for (; first < supplies.size() && supplies.get(first).cost() == 0; first++) {
            area -= (double) supplies.get(first).area() * supplies.get(first).count();
        }
        nodes = supplies.size() - first > MOST_SUPPLIES_TO_BRANCH ? MOST_NODES : 0;
        double cost = cover(first, area, Double.POSITIVE_INFINITY);
        return Double.isInfinite(cost) ? 0 : (long) Math.ceil(cost);
    }

    /**
     * Branches on how many sheets to take of each supply. Returns a lower bound on the cost of the area or the limit,
     * whichever is less; once the nodes run out, it allows fractions of sheets.
     */
    private double cover(int first, double area, double limit) {
        if (area <= 0) {
            return Math.min(0, limit);
        }
        if (first == supplies.size()) {
            return limit;
        }
        Supply supply = supplies.get(first);
        double least = limit;
        long most = (long) Math.min(supply.count(), Math.ceil(area / supply.area()));
        for (long sheets = most; sheets >= 0; sheets--) {
            double rest = area - (double) sheets * supply.area();
            double paid = (double) sheets * supply.cost();
            if (nodes++ >= MOST_NODES) {
                return Math.min(least, rest > 0 ? paid + fractional(first + 1, rest) : fractional(first, area));
            }
            if (rest > 0 && paid + fractional(first + 1, rest) >= least) {
                break;
            }
            least = paid + cover(first + 1, rest, least - paid);
        }
        return least;
    }

    private double fractional(int first, double area) {
        if (first == supplies.size()) {
            return Double.POSITIVE_INFINITY;
        }
        return CAUTION * area * supplies.get(first).cost() / supplies.get(first).area();
    }
}
