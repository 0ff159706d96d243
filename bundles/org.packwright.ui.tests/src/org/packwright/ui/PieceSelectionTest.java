package org.packwright.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.model.Piece;

class PieceSelectionTest {
    private static final Piece DOOR = Piece.of(6, 4).withName("door");
    private static final Piece SHELF = Piece.of(6, 4).withName("shelf");

    @Test
    void findsAPieceAfterRowsHaveMovedOrItsQuantityHasChanged() {
        assertEquals("{0}", find(List.of(DOOR, SHELF), 1, List.of(SHELF.withQuantity(3), DOOR)));
    }

    @Test
    void tellsEqualRowsApartByTheirOrder() {
        assertEquals("{2}", find(List.of(SHELF, SHELF), 1, List.of(SHELF, DOOR, SHELF)));
    }

    @Test
    void findsNothingOfADeletedPiece() {
        assertEquals("{}", find(List.of(DOOR, SHELF), 0, List.of(SHELF)));
    }

    @Test
    void pairsNamedPiecesWithTheCopiesOfAPlainLayoutWhicheverWayTheyLie() {
        List<Piece> named = List.of(DOOR, SHELF.withQuantity(2));
        List<Piece> plain = List.of(Piece.of(6, 4), Piece.of(4, 6), Piece.of(6, 4));

        assertEquals("{1, 2}", find(named, 1, plain));
        assertEquals("{1}", find(plain, 2, named));
    }

    private static String find(List<Piece> pieces, int selected, List<Piece> others) {
        BitSet indices = new BitSet();
        indices.set(selected);
        return new PieceSelection(pieces, indices).indicesIn(others).toString();
    }
}
