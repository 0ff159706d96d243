package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An immutable solution of a job. Equal sheets are kept once, with their count. */
final class Plan {
    record Batch(Filled sheet, int count) {}

    /**
     * Gives some sheets of a plan for others.
     *
     * @param taken missing copies that the new sheets may hold, by their kinds
     * @param left copies that the new sheets do not hold
     * @param times how often it is made
     */
    record Exchange(List<Filled> given, List<Filled> received, List<Integer> taken, List<Integer> left, int times) {}

    private final Job job;
    private final List<Batch> batches;
    private final int[] missing;
    private final int[] spare;
    private final Score score;

    /** @param missing the unplaced copies of each kind; the plan keeps the array */
    Plan(Job job, List<Batch> batches, int[] missing) {
        this(job, batches, missing, areaOf(job, missing));
    }

    private Plan(Job job, List<Batch> batches, int[] missing, double missingArea) {
        this.job = job;
        this.batches = batches;
        this.missing = missing;
        this.spare = job.stockCounts();
        long cost = 0;
        double area = 0;
        long cuts = 0;
        for (Batch batch : batches) {
            Supply supply = job.supply(batch.sheet().supply());
            spare[batch.sheet().supply()] -= batch.count();
            cost += supply.cost() * batch.count();
            area += (double) supply.area() * batch.count();
            cuts += (long) batch.sheet().cuts() * batch.count();
        }
        this.score = new Score(missingArea, cost, cost == 0 ? area : 0, offcuts(cost > 0), cuts);
    }

    List<Batch> batches() {
        return batches;
    }

    Score score() {
        return score;
    }

    boolean isComplete() {
        return score.missingArea() == 0;
    }

    int missing(int kind) {
        return missing[kind];
    }

    /** The sheets of each supply that the plan leaves in stock, in a new array. */
    int[] spare() {
        return spare.clone();
    }

    /** The copies on one sheet of each batch, which is what the work of building such a plan goes by. */
    int distinctCopies() {
        return batches.stream().mapToInt(batch -> batch.sheet().spots().size()).sum();
    }

    int mostCopiesOnASheet() {
        return batches.stream()
                .mapToInt(batch -> batch.sheet().spots().size())
                .max()
                .orElse(0);
    }

    /** The offcut of a sheet as far as it counts for the score. */
    double offcutOf(Filled sheet) {
        return offcutOf(sheet, score.cost() > 0);
    }

    /** Returns nothing if the sheets, the stock or the copies that the exchange needs are no longer there. */
    Optional<Plan> after(Exchange exchange) {
        Map<Filled, Integer> due = new IdentityHashMap<>();
        exchange.given().forEach(sheet -> due.merge(sheet, exchange.times(), Integer::sum));
        List<Batch> next = new ArrayList<>(batches.size() + exchange.received().size());
        for (Batch batch : batches) {
            Integer given = due.remove(batch.sheet());
            if (given == null) {
                next.add(batch);
            } else if (given > batch.count()) {
                return Optional.empty();
            } else if (given < batch.count()) {
                next.add(new Batch(batch.sheet(), batch.count() - given));
            }
        }
        exchange.received().forEach(sheet -> next.add(new Batch(sheet, exchange.times())));
        Optional<Plan> plan = due.isEmpty() ? withCopiesOf(exchange, next) : Optional.empty();
        return plan.filter(result -> Arrays.stream(result.spare).allMatch(sheets -> sheets >= 0));
    }

    private Optional<Plan> withCopiesOf(Exchange exchange, List<Batch> next) {
        if (exchange.taken().isEmpty() && exchange.left().isEmpty()) {
            return Optional.of(new Plan(job, next, missing, score.missingArea()));
        }
        int[] stillMissing = missing.clone();
        exchange.left().forEach(kind -> stillMissing[kind] += exchange.times());
        exchange.taken().forEach(kind -> stillMissing[kind] -= exchange.times());
        boolean available = exchange.taken().stream().allMatch(kind -> stillMissing[kind] >= 0);
        return available ? Optional.of(new Plan(job, next, stillMissing)) : Optional.empty();
    }

    private double offcuts(boolean buying) {
        double[] largest = new double[job.materials()];
        for (Batch batch : batches) {
            Filled sheet = batch.sheet();
            largest[sheet.material()] = Math.max(largest[sheet.material()], offcutOf(sheet, buying));
        }
        return Arrays.stream(largest).sum();
    }

    private double offcutOf(Filled sheet, boolean buying) {
        return buying && job.supply(sheet.supply()).cost() == 0 ? 0 : sheet.offcut();
    }

    private static double areaOf(Job job, int[] copies) {
        double area = 0;
        for (int kind = 0; kind < copies.length; kind++) {
            area += (double) copies[kind] * job.kind(kind).area();
        }
        return area;
    }
}
