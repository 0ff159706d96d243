package org.packwright.solver.auto.beam;

/** A partial packing: its skyline, the pieces left, and the valley to fill next. Nodes are reused, never freed. */
final class Node {
    private final Skyline skyline = new Skyline(1, 0);
    private long[] available = new long[0];
    private int[] counts = new int[0];
    private int narrowestRank;
    private int flattestRank;
    private long waste;
    private long placedArea;
    private double reward;
    private long piecesHash;
    private int trailEnd;
    private int gap;
    private float score;

    void start(Skyline floor, Poses poses) {
        skyline.copyFrom(floor);
        available = new long[poses.words()];
        for (int pose = 0; pose < poses.size(); pose++) {
            available[pose >> 6] |= 1L << pose;
        }
        counts = poses.initialCounts().clone();
        narrowestRank = 0;
        flattestRank = 0;
        waste = 0;
        placedArea = 0;
        reward = 0;
        piecesHash = 0;
        trailEnd = Trail.START;
    }

    void copyFrom(Node other) {
        skyline.copyFrom(other.skyline);
        if (available.length != other.available.length) {
            available = new long[other.available.length];
        }
        if (counts.length != other.counts.length) {
            counts = new int[other.counts.length];
        }
        System.arraycopy(other.available, 0, available, 0, available.length);
        System.arraycopy(other.counts, 0, counts, 0, counts.length);
        narrowestRank = other.narrowestRank;
        flattestRank = other.flattestRank;
        waste = other.waste;
        placedArea = other.placedArea;
        reward = other.reward;
        piecesHash = other.piecesHash;
        trailEnd = other.trailEnd;
        gap = other.gap;
    }

    /** Puts a pose at one end of the gap, and returns its x. */
    int place(Poses poses, int pose, boolean atRight) {
        int width = poses.widths().length(pose);
        int height = poses.heights().length(pose);
        int counter = poses.counter(pose);
        int twin = poses.twin(pose);
        if (counter < 0 || --counts[counter] == 0) {
            available[pose >> 6] &= ~(1L << pose);
            available[twin >> 6] &= ~(1L << twin);
        }
        placedArea += (long) width * height;
        reward += poses.reward(pose);
        piecesHash += Hashes.mix((pose + twin + 1) * 0x9E3779B97F4A7C15L);
        return skyline.place(gap, width, height, atRight);
    }

    /** The area lost if the gap is left empty up to its lower wall. */
    long gapArea(int ceiling) {
        return (long) skyline.width(gap) * (rim(gap, ceiling) - skyline.level(gap));
    }

    void abandonGap(int ceiling) {
        waste(gap, rim(gap, ceiling));
    }

    /**
     * Charges the waste that is now certain, chooses the next gap and works out the score. Some piece must be left.
     *
     * @return false if the waste is over the budget
     */
    boolean settle(Poses poses, Ranking ranking) {
        narrowestRank = poses.widths().firstRankIn(available, narrowestRank);
        flattestRank = poses.heights().firstRankIn(available, flattestRank);
        while (true) {
            wasteUnusable(narrowest(poses), flattest(poses), ranking.ceiling());
            if (waste > ranking.wasteBudget()) {
                return false;
            }
            chooseGap(ranking);
            if (anyFits(poses, ranking.ceiling())) {
                long foreseen = foreseenWaste(poses, ranking.ceiling());
                // The steps beside such places are charged already, so half of it ranks best.
                score += foreseen / 2f;
                return waste + foreseen <= ranking.wasteBudget();
            }
            abandonGap(ranking.ceiling());
        }
    }

    private void wasteUnusable(int narrowest, int flattest, int ceiling) {
        int segment = 0;
        while (segment < skyline.size()) {
            int level = skyline.level(segment);
            if (level < ceiling && ceiling - level < flattest) {
                segment = Math.max(0, waste(segment, ceiling) - 1);
            } else if (skyline.width(segment) < narrowest && rim(segment, ceiling) > level) {
                segment = waste(segment, rim(segment, ceiling));
            } else {
                segment++;
            }
        }
    }

    private void chooseGap(Ranking ranking) {
        long bestKey = Long.MAX_VALUE;
        float steps = ranking.step(skyline.level(0), Skyline.SIDE_WALL);
        for (int segment = 0; segment < skyline.size(); segment++) {
            int level = skyline.level(segment);
            steps += ranking.step(level, skyline.rightWall(segment));
            long width = skyline.width(segment);
            long key = ranking.narrowestFirst() ? width << Integer.SIZE | level : (long) level << Integer.SIZE | width;
            if (key < bestKey && rim(segment, ranking.ceiling()) > level) {
                bestKey = key;
                gap = segment;
            }
        }
        score = (float) (waste + steps - reward);
    }

    /** Where only one piece fits across a valley or under the ceiling, even the best-fitting one leaves this much. */
    private long foreseenWaste(Poses poses, int ceiling) {
        int narrowest = narrowest(poses);
        int flattest = flattest(poses);
        long underCeiling = 0;
        long inValleys = 0;
        for (int segment = 0; segment < skyline.size(); segment++) {
            int width = skyline.width(segment);
            int headroom = ceiling - skyline.level(segment);
            if (headroom > 0 && headroom / 2 < flattest) {
                underCeiling += (long) width * (headroom - poses.heights().longestIn(available, headroom));
            }
            int depth = rim(segment, ceiling) - skyline.level(segment);
            if (depth > 0 && width / 2 < narrowest) {
                inValleys += (long) depth * (width - poses.widths().longestIn(available, width));
            }
        }
        return Math.max(underCeiling, inValleys);
    }

    private boolean anyFits(Poses poses, int ceiling) {
        SideIndex widths = poses.widths();
        SideIndex heights = poses.heights();
        int width = skyline.width(gap);
        int headroom = ceiling - skyline.level(gap);
        int narrowEnough = widths.upTo(width);
        int flatEnough = heights.upTo(headroom);
        for (int word = available.length - 1; word >= 0; word--) {
            long fitting = available[word] & widths.word(narrowEnough, word) & heights.word(flatEnough, word);
            for (; fitting != 0; fitting &= fitting - 1) {
                int pose = word << 6 | Long.numberOfTrailingZeros(fitting);
                if (widths.length(pose) <= width && heights.length(pose) <= headroom) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The lower wall of a segment: above its level only for a valley. */
    private int rim(int segment, int ceiling) {
        return Math.min(ceiling, Math.min(skyline.leftWall(segment), skyline.rightWall(segment)));
    }

    private int waste(int segment, int level) {
        waste += (long) skyline.width(segment) * (level - skyline.level(segment));
        return skyline.lift(segment, level);
    }

    /** The least width among the pieces left. */
    int narrowest(Poses poses) {
        return poses.widths().lengthAtRank(narrowestRank);
    }

    /** The least height among the pieces left. */
    int flattest(Poses poses) {
        return poses.heights().lengthAtRank(flattestRank);
    }

    Skyline skyline() {
        return skyline;
    }

    /** The poses left, as a bit set. */
    long[] available() {
        return available;
    }

    /** The segment to fill next. */
    int gap() {
        return gap;
    }

    long waste() {
        return waste;
    }

    long placedArea() {
        return placedArea;
    }

    /** Lower is better. */
    float score() {
        return score;
    }

    long hash() {
        return piecesHash + skyline.hash();
    }

    int trailEnd() {
        return trailEnd;
    }

    void setTrailEnd(int step) {
        trailEnd = step;
    }
}
