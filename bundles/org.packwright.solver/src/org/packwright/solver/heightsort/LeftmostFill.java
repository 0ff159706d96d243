package org.packwright.solver.heightsort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;
import org.packwright.solver.heightsort.FreeSpace.Room;

/** Fills a box with the copies by falling height, each as far left as it goes and then as low. */
final class LeftmostFill {
    /**
     * @param packing null if the copies did not fit, or if the search ended
     * @param nextHeight the least taller box in which some copy tried would lie elsewhere
     */
    record Outcome(@Nullable Packing packing, int nextHeight) {}

    private record Item(int shape, boolean turned, int width, int height) {}

    private static final int COPIES_PER_POLL = 16;

    private final Shapes shapes;
    private final List<Item> items = new ArrayList<>();
    private final int narrowest;
    private final int widest;

    /** @param standing whether the shapes that may turn stand upright; if not, they lie flat */
    LeftmostFill(Shapes shapes, boolean standing) {
        this.shapes = shapes;
        for (int shape = 0; shape < shapes.size(); shape++) {
            boolean turned = standing && shapes.turnable(shape);
            Item item = new Item(shape, turned, shapes.width(shape, turned), shapes.height(shape, turned));
            items.addAll(Collections.nCopies(shapes.count(shape), item));
        }
        items.sort(Comparator.comparingInt(Item::height)
                .thenComparingInt(Item::width)
                .reversed());
        narrowest = items.stream().mapToInt(Item::width).min().orElseThrow();
        widest = items.stream().mapToInt(Item::width).max().orElseThrow();
    }

    int widest() {
        return widest;
    }

    int tallest() {
        return items.get(0).height();
    }

    Outcome fill(int boxWidth, int boxHeight, BooleanSupplier shouldStop) {
        FreeSpace space = new FreeSpace(narrowest, items.get(items.size() - 1).height());
        Packing packing = new Packing(shapes);
        int nextHeight = Integer.MAX_VALUE;
        for (Item item : items) {
            Room room = firstRoom(space, item, boxHeight);
            nextHeight = Math.min(nextHeight, heightForEarlierRoom(space, item, room));
            int right = room.left() + item.width();
            if (right > boxWidth || packing.size() % COPIES_PER_POLL == 0 && shouldStop.getAsBoolean()) {
                return new Outcome(null, nextHeight);
            }
            packing.add(item.shape(), room.left(), room.bottom(), item.turned());
            space.occupy(new Room(room.left(), room.bottom(), right, room.bottom() + item.height()));
        }
        return new Outcome(packing, nextHeight);
    }

    /** There always is one, to the right of everything. */
    private static Room firstRoom(FreeSpace space, Item item, int boxHeight) {
        Room first = new Room(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, 0);
        for (Room room : space.rooms()) {
            if (room.holds(item.width(), item.height())
                    && room.bottom() <= boxHeight - item.height()
                    && room.isBefore(first)) {
                first = room;
            }
        }
        return first;
    }

    private static int heightForEarlierRoom(FreeSpace space, Item item, Room chosen) {
        int least = Integer.MAX_VALUE;
        for (Room room : space.rooms()) {
            if (room.holds(item.width(), item.height()) && room.isBefore(chosen)) {
                least = Math.min(least, room.bottom() + item.height());
            }
        }
        return least;
    }
}
