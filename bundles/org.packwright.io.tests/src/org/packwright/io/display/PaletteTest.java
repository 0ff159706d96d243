package org.packwright.io.display;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.model.Piece;

class PaletteTest {
    @Test
    void aPieceKeepsItsColourWhenTurnedOrRenamed() {
        assertEquals(
                Palette.colourOf(Piece.of(30, 20)),
                Palette.colourOf(Piece.of(20, 30).withName("Door")));
    }

    @Test
    void roundSizesGetManyColoursAndAllAreLight() {
        Set<Integer> colours = IntStream.range(1, 300)
                .mapToObj(side -> Palette.colourOf(Piece.of(100L * side, 100)))
                .collect(Collectors.toSet());
        assertTrue(colours.size() > 60, () -> colours.size() + " colours");
        assertTrue(colours.stream().allMatch(rgb -> rgb >>> 24 == 0 && (rgb >> 8 & 0xFF) > 0xA0));
    }
}
