package org.packwright.solver.auto.beam;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.packwright.solver.engine.Packing;

/**
 * Places one piece per level, and keeps only the best-ranked partial packings of each level. An instance belongs to
 * one thread and reuses its memory from run to run.
 */
public final class Beam {
    /**
     * What a run achieved.
     *
     * @param placedArea the most that any node placed
     * @param work roughly in nanoseconds, but counted, and so the same on every run
     */
    public record Result(boolean complete, long placedArea, long work) {}

    /** The work of keeping one node for one level, for estimates. */
    public static final int NODE_WORK = 450;

    private static final int NODES_BETWEEN_STOP_CHECKS = 512;

    private final Shortlist shortlist = new Shortlist();
    private final Trail trail = new Trail();
    private final Hashes seen = new Hashes();
    private final BooleanSupplier shouldStop;
    private NodePool current = new NodePool();
    private NodePool next = new NodePool();
    private Consumer<Packing> solution = packing -> {};
    private boolean interrupted;
    private long visits;
    private long built;
    private long mostPlaced;

    public Beam(BooleanSupplier shouldStop) {
        this.shouldStop = shouldStop;
    }

    /** Tries to fill the space, keeping about {@code meanBreadth} nodes per level. */
    public Result run(Space space, Style style, int meanBreadth) {
        Ranking ranking = new Ranking(space, style);
        Poses poses = new Poses(space, style, ranking.totalReward());
        Taper taper = new Taper(space, poses, style, meanBreadth);
        MoveFinder finder = new MoveFinder(poses, ranking, shortlist);
        built = 0;
        mostPlaced = 0;
        trail.clear();
        current.clear();
        current.spare().start(space.floor(), poses);
        if (current.spare().settle(poses, ranking)) {
            current.keepSpare();
        }
        boolean complete = false;
        for (int left = space.copies(); left > 0 && current.size() > 0; left--) {
            int breadth = taper.breadth(left);
            // Some moves will turn out to be duplicates or dead ends.
            shortlist.clear(breadth + (breadth + 2) / 3);
            findMoves(finder, poses, ranking);
            if (left > 1) {
                buildLevel(poses, ranking, breadth);
            } else if (shortlist.sort() > 0) {
                Node last = next.spare();
                int end = makeMove(last, 0, poses);
                solution = packing -> trail.replay(end, poses, space.transposed(), packing);
                complete = true;
            }
        }
        long work = work(space, poses, finder);
        return new Result(complete, complete ? space.pieceArea() : mostPlaced, work);
    }

    /** Adds the placements of the last run, if it was complete, to a packing. */
    public void addSolutionTo(Packing packing) {
        solution.accept(packing);
    }

    /** The constants are fitted to timings. */
    private long work(Space space, Poses poses, MoveFinder finder) {
        long nodeWork = 180
                + 8L * poses.words()
                + poses.initialCounts().length / 8
                + 8L * space.floor().size();
        return 3000 + 200L * poses.size() + nodeWork * built + 15 * finder.scored();
    }

    private void findMoves(MoveFinder finder, Poses poses, Ranking ranking) {
        // The level grows meanwhile: a node that gives up a shallow gap has placed as many pieces as its parent.
        for (int index = 0; index < current.size() && !isInterrupted(); index++) {
            Node node = current.get(index);
            finder.offerMoves(node, index);
            long lost = node.gapArea(ranking.ceiling());
            if (lost < 2 * ranking.fullStep() && node.waste() + lost <= ranking.wasteBudget()) {
                Node levelled = current.spare();
                levelled.copyFrom(node);
                levelled.abandonGap(ranking.ceiling());
                built++;
                if (levelled.settle(poses, ranking)) {
                    current.keepSpare();
                }
            }
        }
    }

    private void buildLevel(Poses poses, Ranking ranking, int breadth) {
        int moves = shortlist.sort();
        next.clear();
        seen.clear(Math.min(moves, breadth));
        for (int rank = 0; rank < moves && next.size() < breadth && !isInterrupted(); rank++) {
            built++;
            Node child = next.spare();
            int step = makeMove(child, rank, poses);
            mostPlaced = Math.max(mostPlaced, child.placedArea());
            if (child.settle(poses, ranking) && seen.add(child.hash())) {
                child.setTrailEnd(step);
                next.keepSpare();
            } else {
                trail.dropLast();
            }
        }
        NodePool finished = current;
        current = next;
        next = finished;
    }

    /** Once it is, every loop ends at once and the beam runs empty. */
    private boolean isInterrupted() {
        interrupted |= ++visits % NODES_BETWEEN_STOP_CHECKS == 0 && shouldStop.getAsBoolean();
        return interrupted;
    }

    /** Turns the child into the outcome of a shortlisted move, and returns its step in the trail. */
    private int makeMove(Node child, int rank, Poses poses) {
        Node parent = current.get(shortlist.parent(rank));
        int pose = shortlist.pose(rank);
        child.copyFrom(parent);
        int x = child.place(poses, pose, shortlist.atRight(rank));
        return trail.add(parent.trailEnd(), pose, x, parent.skyline().level(parent.gap()));
    }
}
