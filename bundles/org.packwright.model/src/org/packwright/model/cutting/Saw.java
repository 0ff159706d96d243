package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.model.cutting.Panel.Part;

/**
 * Works through one sheet as at a panel saw: the trim first; then all parallel cuts of a panel; then each of its strips
 * to the end, before the next one is picked up.
 */
final class Saw {
    private record Waiting(Panel panel, int source) {}

    private final Blank blank;
    private final BigDecimal leastOffcutSide;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Region> offcuts = new ArrayList<>();
    private final Deque<Waiting> stack = new ArrayDeque<>();

    private Saw(Blank blank) {
        this.blank = blank;
        this.leastOffcutSide = blank.leastOffcutSide();
    }

    /** Returns nothing if cuts from edge to edge cannot free every part and leave the spared footprints whole. */
    static Optional<SheetPlan> cut(Blank blank, List<Region> spared) {
        List<Part> parts = new ArrayList<>();
        for (Region footprint : blank.parts()) {
            parts.add(new Part(parts.size(), footprint));
        }
        spared.forEach(offcut -> parts.add(new Part(Part.OFFCUT, offcut)));
        return new Saw(blank).cutAll(parts);
    }

    private Optional<SheetPlan> cutAll(List<Part> parts) {
        trim(parts);
        stack.push(new Waiting(new Panel(blank.usable(), parts), cuts.size()));
        while (!stack.isEmpty()) {
            Waiting next = stack.pop();
            if (next.panel().isWaste()) {
                keepIfLarge(next.panel().region());
            } else if (!next.panel().isFinishedPart()) {
                List<Panel> slices = next.panel().divide();
                if (slices.size() == 1) {
                    return Optional.empty();
                }
                cutInto(slices, next);
            }
        }
        offcuts.sort(Region.LARGEST_FIRST);
        BigDecimal length = cuts.stream().map(Cut::length).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(new SheetPlan(cuts, offcuts, length));
    }

    /** The long edges go first, since they give the fence the most to bear on. The trim includes its kerf. */
    private void trim(List<Part> parts) {
        Region rest = blank.whole();
        Region usable = blank.usable();
        if (rest.equals(usable)) {
            return;
        }
        Direction rip = rest.width().compareTo(rest.height()) >= 0 ? Direction.HORIZONTAL : Direction.VERTICAL;
        for (Direction cut : List.of(rip, rip.crossing())) {
            Region oneEdgeOff = rest.slice(cut, usable.start(cut), rest.end(cut));
            Region bothEdgesOff = rest.slice(cut, usable.start(cut), usable.end(cut));
            addTrim(cut, rest, usable.start(cut), new Panel(oneEdgeOff, parts));
            addTrim(cut, oneEdgeOff, usable.end(cut), new Panel(bothEdgesOff, parts));
            rest = bothEdgesOff;
        }
    }

    private void addTrim(Direction cut, Region panel, BigDecimal line, Panel kept) {
        add(cut, panel, cuts.size(), line, kept.region(), true, finishedAmong(Stream.of(kept)));
    }

    private void cutInto(List<Panel> slices, Waiting whole) {
        Region rest = whole.panel().region();
        Direction cut = slices.get(0).region().right().equals(rest.right()) ? Direction.HORIZONTAL : Direction.VERTICAL;
        int source = whole.source();
        List<Waiting> made = new ArrayList<>();
        for (int index = 0; index < slices.size() - 1; index++) {
            Panel slice = slices.get(index);
            BigDecimal line = slice.region().end(cut);
            Region beyond = rest.slice(cut, line, rest.end(cut));
            boolean last = index == slices.size() - 2;
            Stream<Panel> freed = last ? Stream.of(slice, slices.get(index + 1)) : Stream.of(slice);
            Region kept = slice.parts().isEmpty() ? beyond : slice.region();
            add(cut, rest, source, line, kept, false, finishedAmong(freed));
            source = cuts.size();
            made.add(new Waiting(slice, source));
            rest = beyond;
        }
        made.add(new Waiting(slices.get(slices.size() - 1), source));
        for (int index = made.size() - 1; index >= 0; index--) {
            stack.push(made.get(index));
        }
    }

    private static List<Integer> finishedAmong(Stream<Panel> panels) {
        return panels.filter(Panel::isFinishedPart)
                .map(panel -> panel.parts().get(0).index())
                .toList();
    }

    private void add(
            Direction cut, Region panel, int source, BigDecimal line, Region kept, boolean trim, List<Integer> parts) {
        BigDecimal kerf = blank.kerf();
        BigDecimal position = line.subtract(kerf);
        cuts.add(new Cut(
                cuts.size() + 1, cut, blank.solid(panel), source, position, kerf, blank.solid(kept), trim, parts));
    }

    private void keepIfLarge(Region waste) {
        if (waste.width().min(waste.height()).compareTo(leastOffcutSide) >= 0) {
            offcuts.add(blank.solid(waste));
        }
    }
}
