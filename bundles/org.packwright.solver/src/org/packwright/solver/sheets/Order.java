package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Size;
import org.packwright.model.Stock;
import org.packwright.model.Unplaced;

/** The problem in the terms of the search: its jobs, and the pieces that fit no sheet at all. */
final class Order {
    private final Problem problem;
    private final int copies;
    private final List<Stock> stock;
    private final Scale scale;
    private final Tariff tariff;
    private final double[] sheetAreas;
    private final List<Supply> supplies;
    private final Map<String, Lot> lots = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Lot> snugLots = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Unplaced> misfits = new ArrayList<>();
    /** The pieces that lie turned when their kind does not. */
    private final BitSet swapped = new BitSet();

    private final List<Job> jobs;

    Order(Problem problem, Goal.Sheets goal) {
        this.problem = problem;
        this.copies = problem.copies();
        this.stock = goal.stock();
        this.scale = new Scale(problem, stock);
        this.tariff = new Tariff(stock);
        this.sheetAreas = stock.stream()
                .mapToDouble(sheet -> sheet.size().area().doubleValue())
                .toArray();
        this.supplies = IntStream.range(0, stock.size()).mapToObj(this::supply).toList();
        for (int piece = 0; piece < problem.pieces().size(); piece++) {
            addToLot(piece);
        }
        List<Lot> all = Stream.concat(lots.values().stream(), snugLots.values().stream())
                .toList();
        this.jobs = Lot.rivals(all, supplies).stream().map(this::job).toList();
    }

    Problem problem() {
        return problem;
    }

    Stock stockOf(Supply supply) {
        return stock.get(supply.stock());
    }

    List<Job> jobs() {
        return jobs;
    }

    List<Unplaced> misfits() {
        return misfits;
    }

    /** Whether nothing was rounded, so that the jobs' lower bounds hold for the problem. */
    boolean isExact() {
        return scale.isExact() && tariff.isExact();
    }

    /** The area of the placed pieces over that of their sheets, for the plans of all jobs. */
    double efficiency(List<Plan> plans) {
        double placed = 0;
        double used = 0;
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            Plan plan = plans.get(index);
            for (int kind = 0; kind < job.kinds(); kind++) {
                placed += job.demand(kind).area() * (job.demand(kind).count() - plan.missing(kind));
            }
            for (Plan.Batch batch : plan.batches()) {
                used += sheetAreas[job.supply(batch.sheet().supply()).stock()] * batch.count();
            }
        }
        return used == 0 ? 0 : placed / used;
    }

    Placement placement(int piece, Spot spot) {
        boolean rotated = spot.turned() != swapped.get(piece);
        return new Placement(piece, scale.position(spot.x()), scale.position(spot.y()), rotated);
    }

    private Supply supply(int index) {
        Stock sheet = stock.get(index);
        int width = Math.max(1, scale.sheetCells(sheet.width()));
        int height = Math.max(1, scale.sheetCells(sheet.height()));
        Integer count = sheet.count();
        int sheets = count == null || count >= copies ? Supply.UNLIMITED : count;
        return new Supply(index, width, height, sheets, tariff.cost(index));
    }

    private void addToLot(int index) {
        Piece piece = problem.pieces().get(index);
        int width = scale.pieceCells(piece.width());
        int height = scale.pieceCells(piece.height());
        boolean turnable = problem.mayRotate(piece) && width != height;
        swapped.set(index, turnable && height > width);
        Kind kind = swapped.get(index) ? new Kind(height, width, true, 0) : new Kind(width, height, turnable, 0);
        Lot lot = lots.computeIfAbsent(piece.material(), material -> new Lot(stockFor(piece)));
        if (lot.stock().stream().anyMatch(sheet -> kind.fits(supplies.get(sheet)))) {
            lot.add(kind, index);
        } else if (scale.isExact() || !addSnug(index)) {
            misfits.add(new Unplaced(index, piece.quantity(), Misfits.reason(problem, piece, stock)));
        }
    }

    /** A sheet smaller than a cell of a rounded grid is of use to snug pieces only. */
    private BitSet stockFor(Piece piece) {
        BitSet suitable = new BitSet();
        for (int index = 0; index < stock.size(); index++) {
            Stock sheet = stock.get(index);
            suitable.set(
                    index, sheet.suits(piece) && scale.sheetCells(sheet.width().min(sheet.height())) > 0);
        }
        return suitable;
    }

    /**
     * Rescues a piece that only a rounded grid keeps off a sheet. It counts as spanning that sheet, which is true of no
     * other, so it goes into a lot that is cut from this stock alone.
     */
    private boolean addSnug(int index) {
        Piece piece = problem.pieces().get(index);
        Comparator<Supply> mostPlentifulFirst = Comparator.comparingInt(supply -> -supply.count());
        for (Supply supply : supplies.stream().sorted(mostPlentifulFirst).toList()) {
            Stock sheet = stockOf(supply);
            boolean turned = problem.mayRotate(piece) && !Misfits.fits(piece.size(), sheet, problem.margin());
            Size size = turned ? piece.size().turned() : piece.size();
            if (sheet.suits(piece) && Misfits.fits(size, sheet, problem.margin())) {
                int width = Math.min(scale.pieceCells(size.width()), supply.width());
                int height = Math.min(scale.pieceCells(size.height()), supply.height());
                Lot lot =
                        snugLots.computeIfAbsent(supply.stock() + " " + piece.material(), key -> new Lot(new BitSet()));
                lot.stock().set(supply.stock());
                lot.add(new Kind(width, height, false, 0), index);
                swapped.set(index, turned);
                return true;
            }
        }
        return false;
    }

    private Job job(List<Lot> group) {
        BitSet used = new BitSet();
        group.forEach(lot -> used.or(lot.stock()));
        List<Supply> own = used.stream().mapToObj(supplies::get).toList();
        List<Job.Demand> demands = new ArrayList<>();
        List<BitSet> suitable = new ArrayList<>();
        for (Lot lot : group) {
            int material = suitable.size();
            BitSet sheets = new BitSet();
            IntStream.range(0, own.size())
                    .filter(supply -> lot.stock().get(own.get(supply).stock()))
                    .forEach(sheets::set);
            suitable.add(sheets);
            lot.pieces().forEach((kind, pieces) -> demands.add(demand(kind, material, pieces)));
            // The job has them now, and a million kinds are not worth holding twice.
            lot.pieces().clear();
        }
        return new Job(demands, own, suitable, scale.kerfCells());
    }

    private Job.Demand demand(Kind kind, int material, List<Integer> pieces) {
        int count = 0;
        for (int piece : pieces) {
            count += problem.pieces().get(piece).quantity();
        }
        double area = problem.pieces().get(pieces.get(0)).area().doubleValue();
        return new Job.Demand(new Kind(kind.width(), kind.height(), kind.turnable(), material), count, area, pieces);
    }
}
