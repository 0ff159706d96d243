package org.packwright.solver.sheets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Fills one sheet after another with the remaining copies of a material, strip by strip and by guillotine cuts. */
final class SheetFiller {
    private static final double OVERLOOK = 0.25;
    private static final int COPIES_BETWEEN_STOP_CHECKS = 4096;

    /** @param open whether it is the part of the sheet that no strip has been cut from yet */
    private record Space(int x, int y, int width, int height, boolean open) {}

    private final Job job;
    private final int material;
    private final Style style;
    private final int[] remaining;
    private final FitIndex index;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private final Deque<Space> spaces = new ArrayDeque<>();
    private int cuts;

    SheetFiller(Job job, int material, Style style, int[] remaining, SplittableRandom random, BooleanSupplier stopped) {
        this.job = job;
        this.material = material;
        this.style = style;
        this.remaining = remaining;
        this.random = random;
        this.stopped = stopped;
        this.index = new FitIndex(job, material, style::preference);
        job.kindsOf(material).filter(kind -> remaining[kind] == 0).forEach(kind -> index.setAvailable(kind, false));
    }

    boolean canUse(Supply supply) {
        return index.find(0, supply.width(), supply.height()) != FitIndex.NONE;
    }

    /** Tries a sheet out; its copies remain until it is taken. */
    Filled fill(int supply, boolean careless) {
        Supply sheet = job.supply(supply);
        List<Spot> spots = new ArrayList<>();
        long area = 0;
        double offcut = 0;
        cuts = 0;
        spaces.clear();
        spaces.push(new Space(0, 0, sheet.width(), sheet.height(), true));
        while (!spaces.isEmpty()) {
            Space space = spaces.pop();
            int position = choose(space, careless);
            if (position == FitIndex.NONE) {
                offcut = Math.max(offcut, job.offcut(sheet, space.width(), space.height()));
                continue;
            }
            Spot spot = new Spot(index.kindAt(position), space.x(), space.y(), index.isTurnedAt(position));
            Kind kind = job.kind(spot.kind());
            spots.add(spot);
            area += kind.area();
            change(spot.kind(), -1);
            split(space, kind.width(spot.turned()), kind.height(spot.turned()));
            if (spots.size() % COPIES_BETWEEN_STOP_CHECKS == 0 && stopped.getAsBoolean()) {
                break;
            }
        }
        spots.forEach(spot -> change(spot.kind(), 1));
        return new Filled(supply, material, spots, area, offcut, cuts);
    }

    /** Takes the copies for as many such sheets as they suffice for, up to a limit, and returns how many that is. */
    int take(Filled sheet, int limit) {
        int sheets = 0;
        boolean enough = true;
        while (enough && sheets < limit) {
            for (Spot spot : sheet.spots()) {
                change(spot.kind(), -1);
                enough &= remaining[spot.kind()] >= 0;
            }
            sheets++;
        }
        if (enough) {
            return sheets;
        }
        sheet.spots().forEach(spot -> change(spot.kind(), 1));
        return sheets - 1;
    }

    private int choose(Space space, boolean careless) {
        int position = index.find(0, space.width(), space.height());
        while (careless && position != FitIndex.NONE && random.nextDouble() < (space.open() ? 2 : 1) * OVERLOOK) {
            int next = index.find(position + 1, space.width(), space.height());
            if (next == FitIndex.NONE) {
                break;
            }
            position = next;
        }
        return position;
    }

    /** Within a strip, the first cut is the one that keeps the larger rest whole. The smaller rest is filled first. */
    private void split(Space space, int width, int height) {
        int beside = space.width() - width;
        int above = space.height() - height;
        boolean horizontal =
                space.open() ? style.rows() : (long) above * space.width() > (long) beside * space.height();
        if (horizontal) {
            push(new Space(space.x(), space.y() + height, space.width(), above, space.open()));
            push(new Space(space.x() + width, space.y(), beside, height, false));
        } else {
            push(new Space(space.x() + width, space.y(), beside, space.height(), space.open()));
            push(new Space(space.x(), space.y() + height, width, above, false));
        }
    }

    private void push(Space space) {
        if (space.width() > 0 && space.height() > 0) {
            spaces.push(space);
            cuts++;
        }
    }

    private void change(int kind, int copies) {
        boolean wasAvailable = remaining[kind] > 0;
        remaining[kind] += copies;
        if (wasAvailable != remaining[kind] > 0) {
            index.setAvailable(kind, !wasAvailable);
        }
    }
}
