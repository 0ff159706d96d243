package org.packwright.solver;

import java.util.function.Supplier;
import org.packwright.model.Layout;
import org.packwright.model.Provenance;

/** A new best layout of a running search. It is immutable, and may be handed to another thread. */
public final class Snapshot {
    private final double efficiency;
    private final Provenance provenance;
    private final Supplier<Layout> layout;

    Snapshot(double efficiency, Provenance provenance, Supplier<Layout> layout) {
        this.efficiency = efficiency;
        this.provenance = provenance;
        this.layout = layout;
    }

    public double efficiency() {
        return efficiency;
    }

    public long iteration() {
        return provenance.iterations();
    }

    public double seconds() {
        return provenance.seconds();
    }

    /** Builds the layout anew, unchecked, in time proportional to its size. A skipped snapshot costs nothing. */
    public Layout layout() {
        return layout.get().withProvenance(provenance);
    }
}
