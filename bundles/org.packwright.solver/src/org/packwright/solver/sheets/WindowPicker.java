package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Picks windows from a plan. Those of one picker share no sheet, so all their gains can be had together. */
final class WindowPicker {
    private static final int MOST_SHEETS = 10;
    private static final int MOST_COPIES = 150;
    private static final int MOST_MISSING = 12;
    private static final int MOST_DRAWS = 200;

    private final Job job;
    private final Plan plan;
    private final List<Plan.Batch> batches;
    private final SplittableRandom random;
    private final int[] unpicked;

    WindowPicker(Job job, Plan plan, SplittableRandom random) {
        this.job = job;
        this.plan = plan;
        this.batches = plan.batches();
        this.random = random;
        this.unpicked = batches.stream()
                .mapToInt(batch -> batch.sheet().spots().size() > SlicedBin.CAPACITY ? 0 : batch.count())
                .toArray();
    }

    /** The window is empty if no sheet is left to pick. */
    Window pick(Aim aim) {
        int lead = lead(aim);
        if (unpicked[lead] == 0) {
            return new Window(List.of(), List.of(), 1, 0);
        }
        int material = sheet(lead).material();
        boolean repeated = aim != Aim.LARGER_OFFCUT && plan.isComplete();
        int times = repeated ? Math.max(1, unpicked[lead] >> random.nextInt(4)) : 1;
        List<Filled> sheets = new ArrayList<>();
        int wanted = random.nextInt(aim == Aim.FEWER_SHEETS ? MOST_SHEETS / 2 : 1, MOST_SHEETS + 1);
        int copies = 0;
        int batch = lead;
        for (int draw = 0; draw < MOST_DRAWS && sheets.size() < wanted; draw++) {
            if (unpicked[batch] >= times && sheet(batch).material() == material) {
                unpicked[batch] -= times;
                sheets.add(sheet(batch));
                copies += sheet(batch).spots().size();
                wanted = copies > MOST_COPIES ? 2 : wanted;
            }
            batch = emptiestOf(1 + random.nextInt(2));
        }
        return new Window(sheets, missing(material), times, offcutElsewhere(material));
    }

    private int lead(Aim aim) {
        return switch (aim) {
            case FEWER_SHEETS -> emptiestOf(1 + random.nextInt(Math.min(2 * batches.size(), MOST_DRAWS)));
            case LARGER_OFFCUT -> largestOffcut(emptiestOf(2));
            case FEWER_CUTS -> emptiestOf(1);
        };
    }

    private int emptiestOf(int draws) {
        int emptiest = random.nextInt(batches.size());
        for (int draw = 1; draw < draws; draw++) {
            int batch = random.nextInt(batches.size());
            emptiest = freeArea(batch) > freeArea(emptiest) ? batch : emptiest;
        }
        return emptiest;
    }

    private long freeArea(int batch) {
        return unpicked[batch] == 0
                ? -1
                : job.supply(sheet(batch).supply()).area() - sheet(batch).area();
    }

    private int largestOffcut(int start) {
        int largest = start;
        for (int batch = 0; batch < batches.size(); batch++) {
            if (sheet(batch).material() == sheet(start).material()
                    && plan.offcutOf(sheet(batch)) > plan.offcutOf(sheet(largest))) {
                largest = batch;
            }
        }
        return largest;
    }

    private double offcutElsewhere(int material) {
        double largest = 0;
        for (int batch = 0; batch < batches.size(); batch++) {
            if (unpicked[batch] > 0 && sheet(batch).material() == material) {
                largest = Math.max(largest, plan.offcutOf(sheet(batch)));
            }
        }
        return largest;
    }

    private List<Integer> missing(int material) {
        if (plan.isComplete()) {
            return List.of();
        }
        int[] kinds =
                job.kindsOf(material).filter(kind -> plan.missing(kind) > 0).toArray();
        return kinds.length == 0
                ? List.of()
                : random.ints(MOST_MISSING, 0, kinds.length)
                        .distinct()
                        .mapToObj(index -> kinds[index])
                        .toList();
    }

    private Filled sheet(int batch) {
        return batches.get(batch).sheet();
    }
}
