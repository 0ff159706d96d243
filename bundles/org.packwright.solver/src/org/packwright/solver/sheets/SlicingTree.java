package org.packwright.solver.sheets;

import java.util.Arrays;

/**
 * A guillotine arrangement. The root is a row, the groups in a row are columns and those in a column are rows; leaves
 * are pieces. Once tidied, every group but the root has two children or more, the thickest first:
 *
 * <pre>
 *   +---+
 *   |   +---+
 *   | a | c +---+      row(a, column(b, c), d)
 *   |   +---+ d |
 *   |   | b |   |
 *   +---+---+---+
 * </pre>
 *
 * A group's length runs along its axis and its thickness across. All nodes lie in one array, so a copy is cheap.
 */
final class SlicingTree {
    static final int X = 0;
    static final int Y = 1;
    static final int ROOT = 0;
    static final int NONE = -1;

    // The fields of a node, after its extents along X and Y.
    private static final int NEXT = 2;
    private static final int FIRST_CHILD = 3;
    private static final int PIECE = 4;
    private static final int FIELDS = 5;

    private int[] nodes = new int[16 * FIELDS];
    private int end;
    private int firstFree;

    int extent(int node, int axis) {
        return nodes[node + axis];
    }

    int next(int node) {
        return nodes[node + NEXT];
    }

    int firstChild(int node) {
        return nodes[node + FIRST_CHILD];
    }

    boolean isGroup(int node) {
        return nodes[node + PIECE] == NONE;
    }

    int kind(int leaf) {
        return nodes[leaf + PIECE] >> 1;
    }

    boolean isTurned(int leaf) {
        return (nodes[leaf + PIECE] & 1) == 1;
    }

    void clear() {
        end = 0;
        firstFree = NONE;
        newGroup();
    }

    void copy(SlicingTree other) {
        if (nodes.length < other.end) {
            nodes = new int[other.nodes.length];
        }
        System.arraycopy(other.nodes, 0, nodes, 0, other.end);
        end = other.end;
        firstFree = other.firstFree;
    }

    int newGroup() {
        int node = firstFree;
        if (node != NONE) {
            firstFree = next(node);
        } else {
            node = end;
            end += FIELDS;
            if (end > nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            }
        }
        nodes[node + NEXT] = NONE;
        nodes[node + FIRST_CHILD] = NONE;
        nodes[node + PIECE] = NONE;
        return node;
    }

    int newLeaf(int kind, Kind shape, boolean turned) {
        int node = newGroup();
        nodes[node + X] = shape.width(turned);
        nodes[node + Y] = shape.height(turned);
        nodes[node + PIECE] = kind << 1 | (turned ? 1 : 0);
        return node;
    }

    void addChild(int group, int child) {
        nodes[child + NEXT] = firstChild(group);
        nodes[group + FIRST_CHILD] = child;
    }

    /** Lays a leaf across a node and all its later siblings. The node's slot becomes the group that holds both. */
    void layAcross(int node, int leaf) {
        int moved = newGroup();
        int siblings = newGroup();
        System.arraycopy(nodes, node, nodes, moved, FIELDS);
        nodes[siblings + FIRST_CHILD] = moved;
        nodes[siblings + NEXT] = leaf;
        nodes[node + NEXT] = NONE;
        nodes[node + FIRST_CHILD] = siblings;
        nodes[node + PIECE] = NONE;
    }

    /** Takes out the pieces with these numbers in depth-first order, and returns the number after the group's last. */
    int extract(int group, int number, int first, int last, Pool pool) {
        int current = number;
        for (int child = firstChild(group); child != NONE && current <= last; child = next(child)) {
            if (isGroup(child)) {
                current = extract(child, current, first, last, pool);
            } else if (current++ >= first) {
                pool.add(kind(child));
                nodes[child + PIECE] = NONE;
            }
        }
        return current;
    }

    /** Dissolves groups of fewer than two, sorts the children and works out the extents. */
    void tidy(int group, int axis) {
        int child = firstChild(group);
        nodes[group + FIRST_CHILD] = NONE;
        nodes[group + axis] = 0;
        int last = NONE;
        while (child != NONE) {
            int following = next(child);
            last = isGroup(child) ? adoptGroup(group, axis, last, child) : adopt(group, axis, last, child);
            child = following;
        }
        nodes[group + 1 - axis] = last == NONE ? 0 : extent(firstChild(group), 1 - axis);
    }

    private int adoptGroup(int group, int axis, int last, int child) {
        tidy(child, 1 - axis);
        int only = firstChild(child);
        if (only != NONE && next(only) != NONE) {
            return adopt(group, axis, last, child);
        }
        release(child);
        if (only == NONE) {
            return last;
        }
        if (!isGroup(only)) {
            return adopt(group, axis, last, only);
        }
        int newLast = last;
        int heir = firstChild(only);
        while (heir != NONE) {
            int following = next(heir);
            newLast = adopt(group, axis, newLast, heir);
            heir = following;
        }
        release(only);
        return newLast;
    }

    /** Sorts a child in by its thickness, and returns the group's last child. */
    private int adopt(int group, int axis, int last, int child) {
        nodes[group + axis] += extent(child, axis);
        int thickness = extent(child, 1 - axis);
        int link = last != NONE && extent(last, 1 - axis) >= thickness ? last + NEXT : group + FIRST_CHILD;
        while (nodes[link] != NONE && extent(nodes[link], 1 - axis) >= thickness) {
            link = nodes[link] + NEXT;
        }
        nodes[child + NEXT] = nodes[link];
        nodes[link] = child;
        return next(child) == NONE ? child : last;
    }

    private void release(int node) {
        nodes[node + NEXT] = firstFree;
        firstFree = node;
    }
}
