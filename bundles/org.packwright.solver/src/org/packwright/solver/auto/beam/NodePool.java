package org.packwright.solver.auto.beam;

import java.util.ArrayList;
import java.util.List;

/** The nodes of one level. Clearing it keeps them for reuse. */
final class NodePool {
    private final List<Node> nodes = new ArrayList<>();
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    Node get(int index) {
        return nodes.get(index);
    }

    /** A node to build on, which joins the level only with {@link #keepSpare()}. */
    Node spare() {
        if (size == nodes.size()) {
            nodes.add(new Node());
        }
        return nodes.get(size);
    }

    void keepSpare() {
        size++;
    }
}
