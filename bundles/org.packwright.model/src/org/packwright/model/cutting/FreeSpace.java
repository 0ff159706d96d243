package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The maximal empty rectangles of a sheet that are large enough to keep. Dropping the narrow ones at once keeps the
 * list short however many parts there are.
 */
final class FreeSpace {
    private final Blank blank;
    private final BigDecimal leastSide;
    private List<Region> spaces = new ArrayList<>();

    FreeSpace(Blank blank) {
        this.blank = blank;
        this.leastSide = blank.leastOffcutSide();
        if (isWide(blank.usable(), Direction.VERTICAL) && isWide(blank.usable(), Direction.HORIZONTAL)) {
            spaces.add(blank.usable());
        }
        blank.parts().forEach(this::occupy);
    }

    /** Footprints, which may overlap each other. */
    List<Region> largestFirst() {
        return spaces.stream()
                .sorted((first, second) -> Region.LARGEST_FIRST.compare(blank.solid(first), blank.solid(second)))
                .toList();
    }

    /** Takes the largest rectangle again and again, until none is left. */
    List<Region> takeOffcuts() {
        List<Region> offcuts = new ArrayList<>();
        while (!spaces.isEmpty()) {
            Region largest = largestFirst().get(0);
            offcuts.add(blank.solid(largest));
            occupy(largest);
        }
        return offcuts;
    }

    private void occupy(Region taken) {
        List<Region> untouched = new ArrayList<>(spaces.size() + 2);
        List<Region> rests = new ArrayList<>();
        for (Region space : spaces) {
            if (space.overlaps(taken)) {
                addRests(space, taken, rests);
            } else {
                untouched.add(space);
            }
        }
        spaces = untouched;
        for (Region rest : rests) {
            if (spaces.stream().noneMatch(space -> space.contains(rest))) {
                spaces.removeIf(rest::contains);
                spaces.add(rest);
            }
        }
    }

    private void addRests(Region space, Region taken, List<Region> rests) {
        for (Direction cut : Direction.values()) {
            Region before = space.slice(cut, space.start(cut), taken.start(cut));
            Region after = space.slice(cut, taken.end(cut), space.end(cut));
            for (Region rest : List.of(before, after)) {
                if (isWide(rest, cut)) {
                    rests.add(rest);
                }
            }
        }
    }

    private boolean isWide(Region region, Direction cut) {
        return region.extent(cut).compareTo(leastSide) >= 0;
    }
}
