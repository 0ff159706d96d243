package org.packwright.solver.auto.beam;

/**
 * Scores the ways to put a piece into a node's gap, each in constant time and without building the child.
 *
 * <pre>
 *   near |
 *   wall |_______ top          A piece stands against the taller (near) wall,
 *        |       |     | far   or against the far wall if it is about level with that.
 *        | piece |     | wall
 *        |_______|_____|
 *                 rest
 * </pre>
 */
final class MoveFinder {
    /** Keeps the cost of a node bounded among thousands of sizes. */
    private static final int LONGEST_SCAN = 300;

    private final Poses poses;
    private final SideIndex widths;
    private final SideIndex heights;
    private final Ranking ranking;
    private final Shortlist shortlist;
    private final long[] snug;
    private final long[] loose;

    private int parent;
    private int gapWidth;
    private int level;
    private int tallWall;
    private int lowWall;
    private boolean tallAtRight;
    private int narrowest;
    private int flattest;
    private long wasteLeft;
    private float scoreWithoutWalls;
    private long scored;

    MoveFinder(Poses poses, Ranking ranking, Shortlist shortlist) {
        this.poses = poses;
        this.widths = poses.widths();
        this.heights = poses.heights();
        this.ranking = ranking;
        this.shortlist = shortlist;
        snug = new long[poses.words()];
        loose = new long[poses.words()];
    }

    /** How many moves have been scored. */
    long scored() {
        return scored;
    }

    void offerMoves(Node node, int nodeIndex) {
        Skyline skyline = node.skyline();
        int gap = node.gap();
        parent = nodeIndex;
        gapWidth = skyline.width(gap);
        level = skyline.level(gap);
        tallAtRight = skyline.rightWall(gap) > skyline.leftWall(gap);
        tallWall = Math.max(skyline.leftWall(gap), skyline.rightWall(gap));
        lowWall = Math.min(skyline.leftWall(gap), skyline.rightWall(gap));
        narrowest = node.narrowest(poses);
        flattest = node.flattest(poses);
        wasteLeft = ranking.wasteBudget() - node.waste();
        scoreWithoutWalls = node.score() - ranking.step(level, tallWall) - ranking.step(level, lowWall);
        sortOutFitting(node.available());
        offerAll(snug, scoreWithoutWalls);
        offerAll(
                loose,
                scoreWithoutWalls
                        + ranking.fullStep()
                        + ranking.step(level, level + flattest)
                        + ranking.step(level, lowWall));
    }

    /** A snug pose comes close to the width of the gap, a wall's top or the ceiling. A loose one adds a full step. */
    private void sortOutFitting(long[] available) {
        int headroom = ranking.ceiling() - level;
        int tallRise = Math.min(tallWall - level, headroom);
        int lowRise = Math.min(lowWall - level, headroom);
        int tolerance = ranking.lowStep() - 1;
        int narrowEnough = widths.upTo(gapWidth);
        int leavesRoom = widths.below(gapWidth - narrowest + 1);
        int flatEnough = heights.upTo(headroom);
        int leavesHeadroom = heights.below(headroom - flattest + 1);
        int tallFrom = heights.below(tallRise - tolerance);
        int tallTo = heights.upTo(tallRise + tolerance);
        int lowFrom = heights.below(lowRise - tolerance);
        int lowTo = heights.upTo(lowRise + tolerance);
        for (int word = 0; word < available.length; word++) {
            long fitting = available[word] & widths.word(narrowEnough, word) & heights.word(flatEnough, word);
            long close = ~widths.word(leavesRoom, word)
                    | ~heights.word(leavesHeadroom, word)
                    | heights.word(tallTo, word) & ~heights.word(tallFrom, word)
                    | heights.word(lowTo, word) & ~heights.word(lowFrom, word);
            snug[word] = fitting & close;
            loose[word] = fitting & ~close;
        }
    }

    /** Rewards fall along the set, so the first pose that cannot make the shortlist ends the scan. */
    private void offerAll(long[] set, float leastScoreBeforeReward) {
        long mostScored = scored + LONGEST_SCAN;
        for (int word = 0; word < set.length; word++) {
            for (long bits = set[word]; bits != 0; bits &= bits - 1) {
                int pose = word << 6 | Long.numberOfTrailingZeros(bits);
                if (leastScoreBeforeReward - poses.reward(pose) >= shortlist.threshold() || scored == mostScored) {
                    return;
                }
                offer(pose);
            }
        }
    }

    private void offer(int pose) {
        scored++;
        int width = widths.length(pose);
        int rest = gapWidth - width;
        int top = level + heights.length(pose);
        int headroom = ranking.ceiling() - top;
        if (rest < 0 || headroom < 0) {
            return;
        }
        long waste = 0;
        if (headroom < flattest) {
            waste = (long) width * headroom;
            top = ranking.ceiling();
        }
        if (rest < narrowest) {
            waste += (long) rest * (Math.min(top, lowWall) - level);
        }
        if (waste > wasteLeft) {
            return;
        }
        float score = scoreWithoutWalls + waste - poses.reward(pose);
        float tallStep = ranking.step(top, tallWall);
        float lowStep = ranking.step(top, lowWall);
        if (rest < narrowest) {
            shortlist.offer(score + tallStep + lowStep, parent, pose, tallAtRight);
            return;
        }
        score += ranking.step(top, level);
        shortlist.offer(score + tallStep + ranking.step(level, lowWall), parent, pose, tallAtRight);
        if (lowStep < tallStep) {
            shortlist.offer(score + lowStep + ranking.step(level, tallWall), parent, pose, !tallAtRight);
        }
    }
}
