package org.packwright.ui;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.packwright.model.Piece;
import org.packwright.model.Size;

/**
 * Some pieces of a list. Editing goes on after a run, and compared layouts come from different files, so other lists
 * find them by what they are and not by their position.
 */
public final class PieceSelection {
    public static final PieceSelection EMPTY = new PieceSelection(List.of(), new BitSet());

    private final List<Piece> pieces;
    private final BitSet indices;

    /** The list must not change afterwards. */
    public PieceSelection(List<Piece> pieces, BitSet indices) {
        this.pieces = pieces;
        this.indices = (BitSet) indices.clone();
    }

    /**
     * The same pieces in another list: the third "shelf" of a size is the third there too. Where one list has no names,
     * as in a plain text layout, which also has a row per copy, the copies of each size are paired in order.
     */
    public BitSet indicesIn(List<Piece> others) {
        if (indices.isEmpty() || standInPlace(others)) {
            return (BitSet) indices.clone();
        }
        if (isPlain(pieces) || isPlain(others)) {
            return match(others, PieceSelection::sizeEitherWay, Piece::quantity);
        }
        return match(others, piece -> List.of(piece.name(), piece.size()), piece -> 1);
    }

    /** The usual case, which needs no pass over a million rows. */
    private boolean standInPlace(List<Piece> others) {
        return others.size() == pieces.size()
                && indices.stream().allMatch(index -> pieces.get(index).equals(others.get(index)));
    }

    private BitSet match(List<Piece> others, Function<Piece, Object> kind, Function<Piece, Integer> weight) {
        Map<Object, Occurrences> kinds = new HashMap<>();
        indices.stream()
                .forEach(index -> kinds.computeIfAbsent(kind.apply(pieces.get(index)), key -> new Occurrences()));
        for (int index = 0; index < pieces.size(); index++) {
            Occurrences occurrences = kinds.get(kind.apply(pieces.get(index)));
            if (occurrences != null) {
                occurrences.add(weight.apply(pieces.get(index)), indices.get(index));
            }
        }
        BitSet found = new BitSet();
        for (int index = 0; index < others.size(); index++) {
            Occurrences occurrences = kinds.get(kind.apply(others.get(index)));
            if (occurrences != null && occurrences.take(weight.apply(others.get(index)))) {
                found.set(index);
            }
        }
        return found;
    }

    private static boolean isPlain(List<Piece> list) {
        return list.stream().allMatch(piece -> piece.name().isEmpty() && piece.quantity() == 1);
    }

    private static Size sizeEitherWay(Piece piece) {
        BigDecimal width = piece.width();
        return new Size(width.max(piece.height()), width.min(piece.height()));
    }

    /** Which of the pieces of one kind are selected, written in the order of one list and read in that of another. */
    private static final class Occurrences {
        private final BitSet selected = new BitSet();
        private int added;
        private int taken;

        void add(int count, boolean isSelected) {
            selected.set(added, added + count, isSelected);
            added += count;
        }

        boolean take(int count) {
            int next = selected.nextSetBit(taken);
            taken += count;
            return next >= 0 && next < taken;
        }
    }
}
