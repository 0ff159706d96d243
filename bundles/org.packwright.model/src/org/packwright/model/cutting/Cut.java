package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.List;

/**
 * One pass of the saw through a whole panel.
 *
 * @param number its place in the order of work, from 1
 * @param panel what goes onto the saw
 * @param source the number of the cut that made the panel, or 0 for the whole sheet
 * @param position where the kerf begins: the blade takes away from here to {@code position + kerf}. Where it only
 *     shaves the panel, some of that lies outside.
 * @param kept the side that lies between fence and blade: the left or lower one, unless that is waste
 * @param trim whether it takes the trim off an edge of the sheet
 * @param finished the parts that need no further cut, as indexes into the sheet's placements
 */
public record Cut(
        int number,
        Direction direction,
        Region panel,
        int source,
        BigDecimal position,
        BigDecimal kerf,
        Region kept,
        boolean trim,
        List<Integer> finished) {

    public Cut {
        finished = List.copyOf(finished);
    }

    /** The measure to set on the fence. */
    public BigDecimal fence() {
        return kept.extent(direction);
    }

    public BigDecimal length() {
        return panel.extent(direction.crossing());
    }

    /** The middle of the blade's path, as a rectangle without width or without height. */
    public Region line() {
        BigDecimal middle = position.add(kerf.divide(BigDecimal.valueOf(2)));
        return panel.slice(direction, middle, middle);
    }
}
