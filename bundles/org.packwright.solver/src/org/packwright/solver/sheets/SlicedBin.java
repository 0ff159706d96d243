package org.packwright.solver.sheets;

import static org.packwright.solver.sheets.SlicingTree.NONE;
import static org.packwright.solver.sheets.SlicingTree.ROOT;
import static org.packwright.solver.sheets.SlicingTree.X;
import static org.packwright.solver.sheets.SlicingTree.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A bin for guillotine cuts. Each group of its tree may grow until the sheet is full, and within that room there is a
 * hole at the group's end and one across each tail of its children.
 */
final class SlicedBin extends Bin {
    static final int CAPACITY = 1000;

    private static final int STEPS_PER_PIECE = 22;

    private final SlicingTree tree = new SlicingTree();

    SlicedBin(Job job, Effort effort) {
        super(job, effort);
    }

    @Override
    int capacity() {
        return CAPACITY;
    }

    @Override
    int survey(Holes found) {
        tree.tidy(ROOT, X);
        Supply sheet = sheet();
        if (size() > 0) {
            offer(found, X, sheet.width(), sheet.height() - tree.extent(ROOT, Y), across(tree.firstChild(ROOT)));
        }
        survey(found, ROOT, X, sheet.width(), sheet.height());
        return STEPS_PER_PIECE * (size() + 1);
    }

    /** The hole across all children is left out: it lies at the end of the group above. */
    private void survey(Holes found, int group, int axis, int length, int thickness) {
        int slack = length - tree.extent(group, axis);
        offer(found, axis, slack, thickness, atEnd(group));
        int tail = length;
        for (int child = tree.firstChild(group); child != NONE; child = tree.next(child)) {
            if (tail < length) {
                offer(found, axis, tail, thickness - tree.extent(child, 1 - axis), across(child));
            }
            if (tree.isGroup(child)) {
                survey(found, child, 1 - axis, thickness, slack + tree.extent(child, axis));
            }
            tail -= tree.extent(child, axis);
        }
    }

    private void offer(Holes found, int axis, int length, int thickness, int place) {
        if (Math.min(length, thickness) >= job().leastSide()) {
            found.add(axis == X ? length : thickness, axis == X ? thickness : length, place);
        }
    }

    private static int atEnd(int group) {
        return 2 * group;
    }

    private static int across(int child) {
        return 2 * child + 1;
    }

    @Override
    void insert(int place, int kind, boolean turned) {
        int leaf = tree.newLeaf(kind, job().kind(kind), turned);
        int node = place / 2;
        if (place == atEnd(node)) {
            tree.addChild(node, leaf);
        } else {
            tree.layAcross(node, leaf);
        }
    }

    @Override
    void extract(int first, int count, Pool pool) {
        tree.extract(ROOT, 0, first, first + count - 1, pool);
    }

    @Override
    void clear() {
        tree.clear();
    }

    @Override
    void copyArrangement(Bin other) {
        tree.copy(((SlicedBin) other).tree);
    }

    @Override
    boolean overflows() {
        holes();
        return tree.extent(ROOT, X) > sheet().width() || tree.extent(ROOT, Y) > sheet().height();
    }

    @Override
    double measureOffcut() {
        return offcut(ROOT, X, sheet().width(), sheet().height());
    }

    private double offcut(int group, int axis, int length, int thickness) {
        double largest = job().offcut(sheet(), length - tree.extent(group, axis), thickness);
        int tail = length;
        for (int child = tree.firstChild(group); child != NONE; child = tree.next(child)) {
            largest = Math.max(largest, job().offcut(sheet(), tail, thickness - tree.extent(child, 1 - axis)));
            if (tree.next(child) == NONE && tree.isGroup(child)) {
                largest = Math.max(largest, offcut(child, 1 - axis, thickness, tail));
            }
            tail -= tree.extent(child, axis);
        }
        return largest;
    }

    /** Every cut makes one more piece, be it a part or waste. */
    @Override
    int countCuts() {
        int margins =
                (tree.extent(ROOT, X) < sheet().width() ? 1 : 0) + (tree.extent(ROOT, Y) < sheet().height() ? 1 : 0);
        return size() + margins + steps(ROOT, X) - 1;
    }

    /** Each step down in thickness leaves a piece of waste. */
    private int steps(int group, int axis) {
        int steps = 0;
        int thickness = tree.extent(group, 1 - axis);
        for (int child = tree.firstChild(group); child != NONE; child = tree.next(child)) {
            steps += tree.extent(child, 1 - axis) < thickness ? 1 : 0;
            steps += tree.isGroup(child) ? steps(child, 1 - axis) : 0;
            thickness = tree.extent(child, 1 - axis);
        }
        return steps;
    }

    @Override
    List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(size());
        layOut(ROOT, X, 0, 0, spots);
        return spots;
    }

    private void layOut(int group, int axis, int left, int bottom, List<Spot> spots) {
        int offset = 0;
        for (int child = tree.firstChild(group); child != NONE; child = tree.next(child)) {
            int x = axis == X ? left + offset : left;
            int y = axis == Y ? bottom + offset : bottom;
            if (tree.isGroup(child)) {
                layOut(child, 1 - axis, x, y, spots);
            } else {
                spots.add(new Spot(tree.kind(child), x, y, tree.isTurned(child)));
            }
            offset += tree.extent(child, axis);
        }
    }

    @Override
    boolean arrange(List<Spot> spots) {
        return arrange(ROOT, X, new ArrayList<>(spots), true);
    }

    /** Makes a child of what lies between each two cuts. Only the root may have no cut. */
    private boolean arrange(int group, int axis, List<Spot> spots, boolean root) {
        spots.sort(Comparator.comparingInt(spot -> start(spot, axis)));
        int last = spots.size();
        int[] reach = new int[last + 1];
        for (int index = 0; index < last; index++) {
            Spot spot = spots.get(index);
            Kind kind = job().kind(spot.kind());
            int extent = axis == X ? kind.width(spot.turned()) : kind.height(spot.turned());
            reach[index + 1] = Math.max(reach[index], start(spot, axis) + extent);
        }
        for (int first = last - 1; first >= 0; first--) {
            if (start(spots.get(first), axis) >= reach[first]) {
                if (last - first == spots.size() && !root || !addChild(group, axis, spots.subList(first, last))) {
                    return false;
                }
                last = first;
            }
        }
        return true;
    }

    private boolean addChild(int group, int axis, List<Spot> spots) {
        Spot spot = spots.get(0);
        boolean single = spots.size() == 1;
        int child = single ? tree.newLeaf(spot.kind(), job().kind(spot.kind()), spot.turned()) : tree.newGroup();
        tree.addChild(group, child);
        return single || arrange(child, 1 - axis, new ArrayList<>(spots), false);
    }

    private static int start(Spot spot, int axis) {
        return axis == X ? spot.x() : spot.y();
    }
}
