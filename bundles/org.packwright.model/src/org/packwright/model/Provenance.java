package org.packwright.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a layout was found.
 *
 * @param settings null if they are not known
 * @param efficiencyBound an efficiency that no layout of the problem can exceed; 1 if nothing more is proven
 * @param remarks sentences from the algorithm, such as its cache hit rate
 */
public record Provenance(
        @Nullable SolverSettings settings,
        double seconds,
        long iterations,
        StopReason stopReason,
        double efficiencyBound,
        List<String> remarks) {

    public static final Provenance UNKNOWN = new Provenance(null, 0, 0, StopReason.UNKNOWN, 1, List.of());

    public Provenance {
        remarks = List.copyOf(remarks);
    }
}
