package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Unplaced;

/** Turns the plans of all jobs into a layout, giving each spot one of the pieces of its kind. */
final class LayoutBuilder {
    private final Order order;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Unplaced> unplaced;
    private final int[] unassigned;

    private LayoutBuilder(Order order) {
        this.order = order;
        this.unplaced = new ArrayList<>(order.misfits());
        this.unassigned =
                order.problem().pieces().stream().mapToInt(Piece::quantity).toArray();
    }

    static Layout build(Order order, List<Plan> plans) {
        LayoutBuilder builder = new LayoutBuilder(order);
        for (int job = 0; job < plans.size(); job++) {
            builder.add(order.jobs().get(job), plans.get(job));
        }
        builder.unplaced.sort(Comparator.comparingInt(Unplaced::piece));
        return new Layout(order.problem(), builder.sheets, builder.unplaced, Provenance.UNKNOWN);
    }

    /** Within a material, owned sheets come first and the emptiest last. */
    private void add(Job job, Plan plan) {
        List<Plan.Batch> batches = new ArrayList<>(plan.batches());
        Comparator<Filled> sheetOrder = Comparator.comparingInt(Filled::material)
                .thenComparing(sheet -> job.supply(sheet.supply()).cost() > 0)
                .thenComparingDouble(sheet ->
                        -sheet.area() / (double) job.supply(sheet.supply()).area());
        batches.sort(Comparator.comparing(Plan.Batch::sheet, sheetOrder));
        int[] cursors = new int[job.kinds()];
        batches.forEach(batch -> add(job, batch, cursors));
        for (int kind = 0; kind < job.kinds(); kind++) {
            for (int piece : job.demand(kind).pieces()) {
                if (unassigned[piece] > 0) {
                    unplaced.add(new Unplaced(piece, unassigned[piece], Unplaced.Reason.OUT_OF_STOCK));
                }
            }
        }
    }

    /** Goes spot by spot through all sheets of the batch, so that they get the same pieces and remain one pattern. */
    private void add(Job job, Plan.Batch batch, int[] cursors) {
        List<Spot> spots = batch.sheet().spots();
        List<List<Placement>> contents = Stream.<List<Placement>>generate(() -> new ArrayList<>(spots.size()))
                .limit(batch.count())
                .toList();
        for (Spot spot : spots) {
            List<Integer> pieces = job.demand(spot.kind()).pieces();
            int served = 0;
            while (served < batch.count()) {
                int piece = pieces.get(cursors[spot.kind()]);
                int copies = Math.min(unassigned[piece], batch.count() - served);
                Placement placement = order.placement(piece, spot);
                contents.subList(served, served + copies).forEach(content -> content.add(placement));
                served += copies;
                unassigned[piece] -= copies;
                cursors[spot.kind()] += unassigned[piece] == 0 ? 1 : 0;
            }
        }
        Supply supply = job.supply(batch.sheet().supply());
        Size size = order.stockOf(supply).size();
        contents.forEach(content -> sheets.add(new Sheet(size, supply.stock(), content)));
    }
}
