package org.packwright.solver.auto.greedy;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.packwright.solver.auto.greedy.Outline.Segment;
import org.packwright.solver.engine.Packing;

/**
 * Fills a strip or a hole from the bottom, always at the lowest gap (after Burke, Kendall and Whitwell 2004). It takes
 * a piece that fills the gap's width, else the most urgent one that leaves room for another, else the widest.
 */
public final class Greedy {
    private static final int STEPS_BETWEEN_STOP_CHECKS = 4096;

    private final PoseTable poses;
    private final Taste taste;
    private final Packing packing;
    private final BooleanSupplier shouldStop;
    private final int[] copiesLeft;
    private final PoseTree candidates;
    private final int tolerance;
    private long steps;

    /** Adds the copies that the packing still lacks. */
    public Greedy(PoseTable poses, Taste taste, Packing packing, BooleanSupplier shouldStop) {
        this.poses = poses;
        this.taste = taste;
        this.packing = packing;
        this.shouldStop = shouldStop;
        copiesLeft = new int[poses.shapes().size()];
        Arrays.setAll(copiesLeft, poses.shapes()::count);
        for (int copy = 0; copy < packing.size(); copy++) {
            copiesLeft[packing.shape(copy)]--;
        }
        candidates = new PoseTree(poses.size());
        tolerance = taste.toleranceInCells(poses.shapes());
    }

    /** Places every copy, unless told to stop first. Every shape must fit the width in some way. */
    public void fillStrip(int width) {
        long leastHeight = poses.shapes().area() / width;
        candidates.reset(poses.size(), pose -> {
            int twin = poses.twin(pose);
            boolean towers = poses.height(pose) > Math.max(leastHeight, poses.height(twin));
            return towers && poses.width(twin) <= width ? -1 : urgency(pose);
        });
        fill(new Hole(0, 0, width, Integer.MAX_VALUE), new int[0]);
    }

    /** Places the copies that it can. */
    public void fillHole(Hole hole) {
        Hole seen = poses.transposed() ? hole.transposed() : hole;
        candidates.reset(
                poses.firstFrom(seen.width() + 1, 0),
                pose -> copiesLeft[poses.shape(pose)] == 0 || poses.height(pose) > seen.height() ? -1 : urgency(pose));
        fill(seen, poses.tallestFirst());
    }

    /** The gaps looked at so far. */
    public long steps() {
        return steps;
    }

    private void fill(Hole hole, int[] tallestFirst) {
        Outline outline = new Outline(hole.width());
        int tooTall = 0;
        while (!candidates.isEmpty() && (++steps % STEPS_BETWEEN_STOP_CHECKS != 0 || !shouldStop.getAsBoolean())) {
            Segment gap = outline.takeLowest();
            // The lowest gap only rises, so a pose that is too tall for it stays so.
            while (tooTall < tallestFirst.length && poses.height(tallestFirst[tooTall]) > hole.height() - gap.level()) {
                candidates.remove(tallestFirst[tooTall++]);
            }
            int pose = choose(gap);
            if (pose != PoseTree.NONE) {
                place(pose, gap, outline, hole);
            } else if (gap.width() < hole.width()) {
                outline.abandon(gap);
            } else {
                return;
            }
        }
    }

    private void place(int pose, Segment gap, Outline outline, Hole hole) {
        int top = gap.level() + poses.height(pose);
        boolean atRight = top != gap.leftWall() && (top == gap.rightWall() || gap.rightWall() > gap.leftWall());
        int x = hole.left() + outline.place(gap, poses.width(pose), poses.height(pose), atRight);
        int y = hole.bottom() + gap.level();
        packing.add(poses.shape(pose), poses.transposed() ? y : x, poses.transposed() ? x : y, poses.turned(pose));
        if (--copiesLeft[poses.shape(pose)] == 0) {
            candidates.remove(pose);
            candidates.remove(poses.twin(pose));
        }
    }

    private int choose(Segment gap) {
        int narrowest = candidates.isEmpty() ? Integer.MAX_VALUE : poses.width(candidates.first());
        if (gap.width() < narrowest || Math.min(gap.leftWall(), gap.rightWall()) - gap.level() <= tolerance) {
            return PoseTree.NONE;
        }
        int fitting = poses.firstFrom(gap.width() + 1, 0);
        int urgent = candidates.mostUrgent(0, fitting);
        double worthy = taste.patience() * urgency(urgent);
        int widest = poses.width(candidates.lastBefore(fitting));
        boolean fillable = widest >= gap.width() - tolerance;
        if (!fillable && gap.width() - poses.width(urgent) >= narrowest) {
            return urgent;
        }
        int filler = candidates.mostUrgent(poses.firstFrom(Math.min(widest, gap.width() - tolerance), 0), fitting);
        if (urgency(filler) < worthy) {
            return urgent;
        }
        if (fillable) {
            int level = levelWithWall(gap);
            return level != PoseTree.NONE && urgency(level) >= worthy ? level : filler;
        }
        int roomy = candidates.mostUrgent(0, poses.firstFrom(gap.width() - narrowest + 1, 0));
        return roomy != PoseTree.NONE && urgency(roomy) >= urgency(filler) ? roomy : filler;
    }

    /** A pose as wide as the gap that ends level with one of its walls. */
    private int levelWithWall(Segment gap) {
        int pose = ofSize(gap.width(), Math.max(gap.leftWall(), gap.rightWall()) - gap.level());
        return pose != PoseTree.NONE
                ? pose
                : ofSize(gap.width(), Math.min(gap.leftWall(), gap.rightWall()) - gap.level());
    }

    private int ofSize(int width, int height) {
        int pose = poses.firstFrom(width, height);
        boolean found = pose < poses.size() && poses.width(pose) == width && poses.height(pose) == height;
        return found && candidates.contains(pose) ? pose : PoseTree.NONE;
    }

    private double urgency(int pose) {
        return taste.urgency(poses.width(pose), poses.height(pose), poses.twin(pose) != pose);
    }
}
