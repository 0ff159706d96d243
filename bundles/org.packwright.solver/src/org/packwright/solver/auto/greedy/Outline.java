package org.packwright.solver.auto.greedy;

import java.util.PriorityQueue;

/** A skyline that finds its lowest segment in logarithmic time: a linked list of segments, and a heap of them. */
final class Outline {
    /** A level stretch between two walls. */
    static final class Segment implements Comparable<Segment> {
        private final int left;
        private final int right;
        private final int level;
        private Segment before = this;
        private Segment after = this;
        private boolean replaced;

        private Segment(int left, int right, int level) {
            this.left = left;
            this.right = right;
            this.level = level;
        }

        int width() {
            return right - left;
        }

        int level() {
            return level;
        }

        int leftWall() {
            return before.level;
        }

        int rightWall() {
            return after.level;
        }

        @Override
        public int compareTo(Segment other) {
            return level != other.level ? Integer.compare(level, other.level) : Integer.compare(left, other.left);
        }
    }

    private final PriorityQueue<Segment> byLevel = new PriorityQueue<>();

    Outline(int width) {
        // The list is a ring, closed by one segment that stands for both sides of the box.
        Segment sides = new Segment(width, 0, Integer.MAX_VALUE);
        insert(sides, 0, width, 0, sides);
    }

    /** Takes the lowest segment, which must then be built on or given up. */
    Segment takeLowest() {
        Segment lowest = byLevel.remove();
        while (lowest.replaced) {
            lowest = byLevel.remove();
        }
        return lowest;
    }

    /** Puts a rectangle at one end of the gap, and returns its x. */
    int place(Segment gap, int width, int height, boolean atRight) {
        int x = atRight ? gap.right - width : gap.left;
        Segment before = gap.before;
        Segment after = gap.after;
        if (x > gap.left) {
            before = insert(before, gap.left, x, gap.level, after);
        } else if (x + width < gap.right) {
            after = insert(before, x + width, gap.right, gap.level, after);
        }
        insert(before, x, x + width, gap.level + height, after);
        return x;
    }

    /** Leaves the gap empty up to its lower wall. */
    void abandon(Segment gap) {
        insert(gap.before, gap.left, gap.right, Math.min(gap.leftWall(), gap.rightWall()), gap.after);
    }

    /** Links a new segment between two others, and swallows those of them that are on its level. */
    private Segment insert(Segment before, int left, int right, int level, Segment after) {
        before.replaced = before.level == level;
        after.replaced = after.level == level;
        Segment segment =
                new Segment(before.replaced ? before.left : left, after.replaced ? after.right : right, level);
        segment.before = before.replaced ? before.before : before;
        segment.after = after.replaced ? after.after : after;
        segment.before.after = segment;
        segment.after.before = segment;
        byLevel.add(segment);
        return segment;
    }
}
