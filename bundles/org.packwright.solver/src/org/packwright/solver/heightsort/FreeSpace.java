package org.packwright.solver.heightsort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The empty part of a quarter plane, as its maximal rectangles. They may overlap one another. */
final class FreeSpace {
    record Room(int left, int bottom, int right, int top) {
        boolean holds(int width, int height) {
            return width <= right - left && height <= top - bottom;
        }

        /** Further left, or as far left and lower. */
        boolean isBefore(Room other) {
            return left < other.left || left == other.left && bottom < other.bottom;
        }

        boolean overlaps(Room other) {
            return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
        }

        boolean touches(Room other) {
            return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
        }

        boolean contains(Room other) {
            return left <= other.left && bottom <= other.bottom && right >= other.right && top >= other.top;
        }
    }

    private final List<Room> rooms = new ArrayList<>(List.of(new Room(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE)));
    private final int narrowest;
    private final int lowest;

    /** Rooms too small for the narrowest or the lowest piece are forgotten. */
    FreeSpace(int narrowest, int lowest) {
        this.narrowest = narrowest;
        this.lowest = lowest;
    }

    List<Room> rooms() {
        return rooms;
    }

    void occupy(Room taken) {
        List<Room> remains = new ArrayList<>();
        List<Room> neighbours = new ArrayList<>();
        for (int index = rooms.size() - 1; index >= 0; index--) {
            Room room = rooms.get(index);
            if (room.overlaps(taken)) {
                split(room, taken, remains);
                Collections.swap(rooms, index, rooms.size() - 1);
                rooms.remove(rooms.size() - 1);
            } else if (room.touches(taken)) {
                neighbours.add(room);
            }
        }
        // What remains of a room touches the piece, and so must any room that contains it.
        while (!remains.isEmpty()) {
            Room room = remains.remove(remains.size() - 1);
            if (room.holds(narrowest, lowest) && !anyContains(remains, room) && !anyContains(neighbours, room)) {
                neighbours.add(room);
                rooms.add(room);
            }
        }
    }

    /** A side on which nothing remains gives a room without width or height. */
    private static void split(Room room, Room taken, List<Room> remains) {
        remains.add(new Room(room.left, room.bottom, taken.left, room.top));
        remains.add(new Room(taken.right, room.bottom, room.right, room.top));
        remains.add(new Room(room.left, room.bottom, room.right, taken.bottom));
        remains.add(new Room(room.left, taken.top, room.right, room.top));
    }

    private static boolean anyContains(List<Room> rooms, Room inner) {
        return rooms.stream().anyMatch(room -> room.contains(inner));
    }
}
