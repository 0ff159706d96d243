package org.packwright.solver.auto.greedy;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.packwright.solver.engine.Shapes;

/** The pose tables of a set, each built when it is first needed. Any thread may ask. */
public final class PoseTables {
    private final Shapes shapes;
    private final Map<Boolean, PoseTable> tables = new ConcurrentHashMap<>();

    public PoseTables(Shapes shapes) {
        this.shapes = shapes;
    }

    public PoseTable get(boolean transposed) {
        return tables.computeIfAbsent(transposed, key -> new PoseTable(shapes, transposed));
    }
}
