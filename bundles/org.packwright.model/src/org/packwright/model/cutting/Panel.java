package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A piece of a sheet on its way through the saw, with the footprints that are still to be cut from it. */
record Panel(Region region, List<Part> parts) {

    /** A footprint, with its index among the sheet's placements. */
    record Part(int index, Region region) {
        /** The index of an offcut that is to stay in one piece. */
        static final int OFFCUT = -1;
    }

    boolean isWaste() {
        return parts.isEmpty() || parts.size() == 1 && parts.get(0).index() == Part.OFFCUT;
    }

    boolean isFinishedPart() {
        return parts.size() == 1 && !isWaste() && parts.get(0).region().equals(region);
    }

    /**
     * The panels that the next parallel cuts make of this one, in rising order, or just this one if no cut is possible.
     * Every cut makes one more piece, so the fewest cuts are those that leave the fewest pieces of waste.
     */
    List<Panel> divide() {
        Direction rip = region.width().compareTo(region.height()) >= 0 ? Direction.HORIZONTAL : Direction.VERTICAL;
        Direction cross = rip.crossing();
        // A margin needs a cut in any case; taken off first, it needs only one.
        Region bounds = bounds();
        if (!bounds.equals(region)) {
            boolean ripFirst = marginArea(bounds, rip).compareTo(marginArea(bounds, cross)) >= 0;
            Direction cut = ripFirst ? rip : cross;
            return withWasteBetween(List.of(new Panel(bounds, parts)), cut);
        }
        List<Panel> rips = strips(rip);
        List<Panel> crosscuts = strips(cross);
        boolean ripping = crosscuts.size() == 1 || rips.size() > 1 && scraps(rips, rip) <= scraps(crosscuts, cross);
        return ripping ? withWasteBetween(rips, rip) : withWasteBetween(crosscuts, cross);
    }

    private Region bounds() {
        Region first = parts.get(0).region();
        BigDecimal left = first.left();
        BigDecimal bottom = first.bottom();
        BigDecimal right = first.right();
        BigDecimal top = first.top();
        for (Part part : parts) {
            left = left.min(part.region().left());
            bottom = bottom.min(part.region().bottom());
            right = right.max(part.region().right());
            top = top.max(part.region().top());
        }
        return new Region(left, bottom, right, top);
    }

    private BigDecimal marginArea(Region bounds, Direction cut) {
        return region.extent(cut).subtract(bounds.extent(cut)).multiply(region.extent(cut.crossing()));
    }

    /** The groups that cuts in this direction can part, each within its bounds. */
    private List<Panel> strips(Direction cut) {
        List<Part> ordered = new ArrayList<>(parts);
        ordered.sort(Comparator.comparing(part -> part.region().start(cut)));
        List<Panel> strips = new ArrayList<>();
        int first = 0;
        int previousFirst = 0;
        BigDecimal reach = region.start(cut);
        for (int next = 1; next <= ordered.size(); next++) {
            reach = reach.max(ordered.get(next - 1).region().end(cut));
            if (next < ordered.size() && ordered.get(next).region().start(cut).compareTo(reach) < 0) {
                continue;
            }
            Region bounds = new Panel(region, ordered.subList(first, next)).bounds();
            if (first > 0 && sharesMargin(strips.get(strips.size() - 1).region(), bounds, cut)) {
                BigDecimal start = strips.remove(strips.size() - 1).region().start(cut);
                bounds = bounds.slice(cut, start, reach);
                first = previousFirst;
            }
            strips.add(new Panel(bounds, ordered.subList(first, next)));
            previousFirst = first;
            first = next;
        }
        return strips;
    }

    /** Neighbours that are equally short stay together, so that one cut brings both to length. */
    private boolean sharesMargin(Region strip, Region neighbour, Direction cut) {
        Direction across = cut.crossing();
        return isShort(strip, cut)
                && strip.start(across).equals(neighbour.start(across))
                && strip.end(across).equals(neighbour.end(across));
    }

    private boolean isShort(Region strip, Direction cut) {
        return strip.extent(cut.crossing()).compareTo(region.extent(cut.crossing())) < 0;
    }

    /** The pieces of waste between the strips and at their ends. */
    private int scraps(List<Panel> strips, Direction cut) {
        int scraps = 0;
        BigDecimal reach = region.start(cut);
        for (Panel strip : strips) {
            scraps += strip.region().start(cut).compareTo(reach) > 0 ? 1 : 0;
            scraps += isShort(strip.region(), cut) ? 1 : 0;
            reach = strip.region().end(cut);
        }
        return scraps;
    }

    private List<Panel> withWasteBetween(List<Panel> strips, Direction cut) {
        List<Panel> slices = new ArrayList<>();
        BigDecimal reach = region.start(cut);
        for (Panel strip : strips) {
            BigDecimal start = strip.region().start(cut);
            if (start.compareTo(reach) > 0) {
                slices.add(new Panel(region.slice(cut, reach, start), List.of()));
            }
            reach = strip.region().end(cut);
            slices.add(new Panel(region.slice(cut, start, reach), strip.parts()));
        }
        if (region.end(cut).compareTo(reach) > 0) {
            slices.add(new Panel(region.slice(cut, reach, region.end(cut)), List.of()));
        }
        return slices;
    }
}
