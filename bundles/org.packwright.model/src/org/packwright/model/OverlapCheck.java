package org.packwright.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Finds two overlapping footprints in O(n log n), by sweeping a line upwards and keeping those that it crosses. */
final class OverlapCheck {
    record Overlap(Footprint first, Footprint second) {}

    private OverlapCheck() {}

    static Optional<Overlap> find(List<Footprint> footprints) {
        List<Footprint> byBottom = new ArrayList<>(footprints);
        byBottom.sort(Comparator.comparing(Footprint::bottom));
        // Disjoint along x. One that the line has passed stays until a later one covers part of its span.
        NavigableMap<BigDecimal, Footprint> crossed = new TreeMap<>();
        for (Footprint next : byBottom) {
            Map.Entry<BigDecimal, Footprint> below = crossed.lowerEntry(next.right());
            while (below != null && below.getValue().right().compareTo(next.left()) > 0) {
                if (below.getValue().top().compareTo(next.bottom()) > 0) {
                    return Optional.of(new Overlap(below.getValue(), next));
                }
                crossed.remove(below.getKey());
                below = crossed.lowerEntry(next.right());
            }
            crossed.put(next.left(), next);
        }
        return Optional.empty();
    }
}
