package org.packwright.solver.auto.greedy;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.greedy.Outline.Segment;
import org.packwright.solver.engine.Packing;

/**
 * Fills a strip from the bottom, always at the lowest gap (after Burke, Kendall and Whitwell 2004). It takes a piece
 * that fills the gap's width, else the most urgent one that leaves room for another, else the widest. Tall pieces are
 * urgent, so the last ones are flat and the top comes out nearly level.
 */
public final class Greedy {
    /**
     * What makes a piece urgent: its height, plus its width times {@code widthWeight}.
     *
     * @param lying whether a piece that may turn is stood on end only to fill a gap
     * @param patience a piece that fills a gap exactly is taken only if it has this share of the best urgency
     */
    public record Taste(double widthWeight, boolean lying, double patience) {
        public static final Taste TALL_FIRST = new Taste(0, false, 0);
    }

    private static final int STEPS_BETWEEN_STOP_CHECKS = 4096;

    private final PoseTable poses;
    private final Taste taste;
    private final int width;
    private final long leastHeight;
    private final int[] copiesLeft;
    private final PoseTree left;
    private int narrowestPose;

    /** Every shape must fit the width in some way. */
    public Greedy(PoseTable poses, int width, Taste taste) {
        this.poses = poses;
        this.width = width;
        this.taste = taste;
        leastHeight = poses.shapes().area() / width;
        copiesLeft = new int[poses.shapes().size()];
        Arrays.setAll(copiesLeft, poses.shapes()::count);
        left = new PoseTree(poses.size(), this::urgency);
        for (int pose = 0; pose < poses.size(); pose++) {
            // Stood on end, this one would tower over a perfect packing.
            int twin = poses.twin(pose);
            if (poses.height(pose) > Math.max(leastHeight, poses.height(twin)) && poses.width(twin) <= width) {
                left.remove(pose);
            }
        }
    }

    /** Places every copy, or returns null if told to stop first. */
    public @Nullable Packing pack(BooleanSupplier shouldStop) {
        Packing packing = new Packing(poses.shapes());
        Outline outline = new Outline(width);
        for (int step = 1; packing.size() < poses.shapes().copies(); step++) {
            if (step % STEPS_BETWEEN_STOP_CHECKS == 0 && shouldStop.getAsBoolean()) {
                return null;
            }
            Segment gap = outline.takeLowest();
            int pose = choose(gap);
            if (pose == PoseTree.NONE) {
                outline.abandon(gap);
                continue;
            }
            int top = gap.level() + poses.height(pose);
            boolean atRight = top != gap.leftWall() && (top == gap.rightWall() || gap.rightWall() > gap.leftWall());
            int x = outline.place(gap, poses.width(pose), poses.height(pose), atRight);
            int y = gap.level();
            packing.add(poses.shape(pose), poses.transposed() ? y : x, poses.transposed() ? x : y, poses.turned(pose));
            if (--copiesLeft[poses.shape(pose)] == 0) {
                left.remove(pose);
                left.remove(poses.twin(pose));
            }
        }
        return packing;
    }

    private int choose(Segment gap) {
        while (!left.contains(narrowestPose)) {
            narrowestPose++;
        }
        int narrowest = poses.width(narrowestPose);
        if (gap.width() < narrowest) {
            return PoseTree.NONE;
        }
        int fitting = poses.firstFrom(gap.width() + 1, 0);
        int urgent = left.mostUrgent(0, fitting);
        int widestPose = left.lastBefore(fitting);
        int widest = poses.width(widestPose);
        int filler = left.mostUrgent(poses.firstFrom(widest, 0), fitting);
        boolean worthy = urgency(filler) >= taste.patience() * urgency(urgent);
        if (widest == gap.width() && worthy) {
            int level = levelWithWall(gap, filler);
            return urgency(level) >= taste.patience() * urgency(urgent) ? level : filler;
        }
        if (gap.width() - poses.width(urgent) >= narrowest || !worthy) {
            return urgent;
        }
        int roomy = left.mostUrgent(0, poses.firstFrom(gap.width() - narrowest + 1, 0));
        return roomy != PoseTree.NONE && urgency(roomy) >= urgency(filler) ? roomy : filler;
    }

    /** A pose as wide as the gap that ends level with one of its walls, or else the one given. */
    private int levelWithWall(Segment gap, int otherwise) {
        int pose = ofSize(gap.width(), Math.max(gap.leftWall(), gap.rightWall()) - gap.level());
        if (pose == PoseTree.NONE) {
            pose = ofSize(gap.width(), Math.min(gap.leftWall(), gap.rightWall()) - gap.level());
        }
        return pose == PoseTree.NONE ? otherwise : pose;
    }

    private int ofSize(int poseWidth, int poseHeight) {
        int pose = poses.firstFrom(poseWidth, poseHeight);
        boolean found = pose < poses.size() && poses.width(pose) == poseWidth && poses.height(pose) == poseHeight;
        return found && left.contains(pose) ? pose : PoseTree.NONE;
    }

    private double urgency(int pose) {
        if (taste.lying() && poses.twin(pose) != pose && poses.height(pose) > poses.width(pose)) {
            return poses.width(pose) / 2.0;
        }
        return poses.height(pose) + taste.widthWeight() * poses.width(pose);
    }
}
