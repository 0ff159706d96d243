package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks windows from a plan. Those of one picker share no sheet, so all their gains can be had together. */
final class WindowPicker {
    private static final int MOST_COPIES = 500;
    private static final int MOST_MISSING = 12;
    /** A window takes a whole batch, or a half, a quarter and so on of it. */
    private static final int MOST_HALVINGS = 5;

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
        int[] open = IntStream.range(0, batches.size())
                .filter(batch -> unpicked[batch] > 0)
                .toArray();
        if (open.length == 0) {
            return new Window(List.of(), List.of(), 1, 0);
        }
        int lead = lead(aim, open);
        int material = sheet(lead).material();
        boolean repeated = aim != Aim.LARGER_OFFCUT && plan.isComplete();
        int times = repeated ? Math.max(1, unpicked[lead] >> random.nextInt(MOST_HALVINGS + 1)) : 1;
        int[] partners = Arrays.stream(open)
                .filter(batch -> unpicked[batch] >= times && sheet(batch).material() == material)
                .toArray();
        List<Filled> sheets = new ArrayList<>();
        int wanted = aim.windowSize(random);
        int copies = 0;
        int batch = lead;
        for (int draw = 0; draw < MOST_DRAWS && sheets.size() < wanted; draw++) {
            if (unpicked[batch] >= times) {
                unpicked[batch] -= times;
                sheets.add(sheet(batch));
                copies += sheet(batch).spots().size();
                wanted = copies > MOST_COPIES ? 2 : wanted;
            }
            batch = draw(partners, 1 + random.nextInt(2), this::freeArea);
        }
        return new Window(sheets, missing(material), times, offcutElsewhere(material));
    }

    /** The sheet that the window is built around: an empty one, one of a wasteful batch, or the one with the offcut. */
    private int lead(Aim aim, int[] open) {
        int draws = 1 + random.nextInt(Math.min(2 * open.length, MOST_DRAWS));
        return switch (aim) {
            case FEWER_SHEETS ->
                draw(open, draws, random.nextBoolean() ? this::freeArea : batch -> freeArea(batch) * unpicked[batch]);
            case LARGER_OFFCUT -> largestOffcut(draw(open, 2, this::freeArea));
            case FEWER_CUTS -> draw(open, 2, batch -> unpicked[batch]);
        };
    }

    /** The best of some random draws. */
    private int draw(int[] candidates, int draws, IntToDoubleFunction merit) {
        int best = candidates[random.nextInt(candidates.length)];
        for (int draw = 1; draw < draws; draw++) {
            int batch = candidates[random.nextInt(candidates.length)];
            best = merit.applyAsDouble(batch) > merit.applyAsDouble(best) ? batch : best;
        }
        return best;
    }

    private double freeArea(int batch) {
        return job.supply(sheet(batch).supply()).area() - sheet(batch).area();
    }

    private int largestOffcut(int start) {
        int largest = start;
        for (int batch = 0; batch < batches.size(); batch++) {
            if (unpicked[batch] > 0
                    && sheet(batch).material() == sheet(start).material()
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
