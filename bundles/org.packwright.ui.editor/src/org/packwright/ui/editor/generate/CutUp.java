package org.packwright.ui.editor.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.packwright.model.Limits;
import org.packwright.model.Piece;

/** A box cut into pieces, edge to edge and without waste. They fit back into it, so the best efficiency is 100 %. */
record CutUp(long count, long width, long height, long seed) implements Recipe {
    /** @param urge its area, blurred by chance: a large part is cut next, so that sizes vary but not wildly */
    private record Part(long width, long height, double urge) {
        static Part of(long width, long height, Random random) {
            return new Part(width, height, (width * height - 1) * random.nextDouble(0.2, 1));
        }
    }

    CutUp {
        Recipe.requireWithin("width", width, 1, LONGEST_SIDE);
        Recipe.requireWithin("height", height, 1, LONGEST_SIDE);
        Recipe.requireWithin("count", count, 1, Math.min(width * height, Limits.MAX_COPIES));
    }

    @Override
    public String name() {
        return "cut-up-" + width + "x" + height + "-seed-" + seed;
    }

    @Override
    public List<Piece> pieces() {
        Random random = new Random(seed);
        Queue<Part> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Part::urge).reversed());
        parts.add(Part.of(width, height, random));
        while (parts.size() < count) {
            Part part = parts.remove();
            long side = Math.max(part.width, part.height);
            long cut = Math.max(1, (long) (side * random.nextDouble(0.2, 0.5)));
            for (long length : new long[] {cut, side - cut}) {
                parts.add(
                        side == part.width
                                ? Part.of(length, part.height, random)
                                : Part.of(part.width, length, random));
            }
        }
        List<Piece> pieces = new ArrayList<>();
        parts.forEach(part -> pieces.add(Piece.of(part.width, part.height)));
        Collections.shuffle(pieces, random);
        return pieces;
    }
}
