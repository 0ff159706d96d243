package org.packwright.solver.heightsort;

import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Search;

/** Tries ever taller and narrower boxes, and skips those that cannot win or cannot differ from the last. */
final class BoxSweep {
    /** Until something fits, each trial box is taller than the last by one part in this many. */
    private static final int TRIAL_STEP = 16;

    private final BoxTask task;
    private final BoxRules rules;
    private final Search search;
    private double bestArea = Double.POSITIVE_INFINITY;
    private double bestGirth;

    BoxSweep(BoxTask task, Search search) {
        this.task = task;
        this.rules = task.rules();
        this.search = search;
    }

    /** Finds some layout soon, for a sweep may take long to reach one; its area also lets the sweep skip more. */
    void findFirst(LeftmostFill fill) {
        long square = rules.isStrip() ? 0 : (long) Math.sqrt(task.shapes().area());
        long height = Math.max(Math.max(square, fill.tallest()), leastHeight(rules.maxWidth()));
        boolean tallestTried = false;
        while (!tallestTried && Double.isInfinite(bestArea) && !search.shouldStop()) {
            tallestTried = height >= rules.maxHeight();
            tryBox(fill, rules.maxWidth(), (int) Math.min(height, rules.maxHeight()));
            height += height / TRIAL_STEP + 1;
        }
    }

    void sweep(LeftmostFill fill) {
        long height = fill.tallest();
        while (height <= rules.maxHeight() && !search.shouldStop()) {
            int width = widestThatCanWin((int) height);
            if (width < fill.widest()) {
                return;
            }
            if (height < leastHeight(width)) {
                height = leastHeight(width);
            } else if (search.nextIteration()) {
                height = tryBox(fill, width, (int) height);
            }
        }
    }

    /** Returns the next height worth trying. */
    private int tryBox(LeftmostFill fill, int width, int height) {
        LeftmostFill.Outcome outcome = fill.fill(width, height, search::shouldStop);
        Packing packing = outcome.packing();
        if (packing != null) {
            double area = rules.area(packing.width(), packing.height());
            double girth = rules.girth(packing.width(), packing.height());
            if (area < bestArea || area == bestArea && girth < bestGirth) {
                bestArea = area;
                bestGirth = girth;
                task.report(search, packing);
            }
            if (task.efficiency(area) >= 1) {
                search.provedOptimal();
            }
        }
        return outcome.nextHeight();
    }

    private long leastHeight(int width) {
        return (task.shapes().area() + width - 1) / width;
    }

    /** The widest box of this height that is no larger than the best, or 0. */
    private int widestThatCanWin(int height) {
        int low = 0;
        int high = rules.maxWidth();
        while (low < high) {
            int middle = high - (high - low) / 2;
            if (rules.area(middle, height) <= bestArea) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
