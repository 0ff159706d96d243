package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measures the path of a tool that cuts around the parts of a free layout. */
final class Outlines {
    private Outlines() {}

    /** An edge that two parts share counts once, and one on the rim of an untrimmed sheet not at all. */
    static BigDecimal length(Blank blank) {
        BigDecimal length = BigDecimal.ZERO;
        for (Direction cut : Direction.values()) {
            Map<BigDecimal, List<Region>> lines = new HashMap<>();
            for (Region part : blank.parts()) {
                Region solid = blank.solid(part);
                lines.computeIfAbsent(part.start(cut), line -> new ArrayList<>())
                        .add(solid);
                lines.computeIfAbsent(part.end(cut), line -> new ArrayList<>()).add(solid);
            }
            lines.remove(blank.whole().start(cut));
            lines.remove(blank.whole().end(cut));
            for (List<Region> parts : lines.values()) {
                length = length.add(covered(parts, cut.crossing()));
            }
        }
        return length;
    }

    private static BigDecimal covered(List<Region> parts, Direction across) {
        parts.sort(Comparator.comparing(part -> part.start(across)));
        BigDecimal covered = BigDecimal.ZERO;
        BigDecimal reach = parts.get(0).start(across);
        for (Region part : parts) {
            BigDecimal start = reach.max(part.start(across));
            reach = reach.max(part.end(across));
            covered = covered.add(reach.subtract(start));
        }
        return covered;
    }
}
