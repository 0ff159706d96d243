package org.packwright.sprites.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.image.BadImageException;
import org.packwright.sprites.image.ImageDecoder;
import org.packwright.sprites.image.RawPng;

class LayoutAtlasTest {
    private final Sprite left = sprite("left.png", "10ff 20ff 0000");
    private final Sprite right = sprite("right.png", "0000 10ff 20ff");
    private final Piece piece =
            SpriteSet.of(List.of(right, left)).problem().pieces().get(0);

    LayoutAtlasTest() throws BadImageException {}

    @Test
    void cropOffsetsAndDuplicatesSurviveTheSetAndYRunsDown() {
        assertEquals(
                List.of(new Frame(left, 0, 9, false), new Frame(right, 0, 9, false)),
                LayoutAtlas.of(layoutOf(piece)).frames());
    }

    @Test
    void renamedAndRepeatedPiecesGiveDistinctSprites() {
        List<Frame> frames = LayoutAtlas.of(layoutOf(piece.withName("hero"), piece.withName("hero")))
                .frames();

        assertEquals(
                List.of("hero", "hero-2", "right.png", "right.png-2"),
                frames.stream().map(frame -> frame.sprite().name()).toList());
    }

    @Test
    void piecesThatAreNotTheirPicturesAreAllNamed() {
        Piece resized = new Piece("resized", BigDecimal.ONE, BigDecimal.ONE, 1, piece.rotation(), "", piece.artwork());
        Layout layout = layoutOf(Piece.of(2, 1), resized);

        assertEquals(
                "The layout makes no atlas:\nPiece 1 has no picture\nPiece resized is 1 x 1, but its picture is 2 x 1",
                assertThrows(InvalidValueException.class, () -> LayoutAtlas.of(layout))
                        .getMessage());
    }

    private static Sprite sprite(String name, String greyAndAlpha) throws BadImageException {
        return Sprite.whole(name, ImageDecoder.decode(new RawPng(3, 1, 8, 4).withRow(greyAndAlpha), notice -> {}))
                .cropped();
    }

    /** Stacks the pieces up from the origin of a sheet of 10 x 10. */
    private static Layout layoutOf(Piece... pieces) {
        List<Placement> placements = new ArrayList<>();
        for (int index = 0; index < pieces.length; index++) {
            placements.add(new Placement(index, BigDecimal.ZERO, BigDecimal.valueOf(index), false));
        }
        Sheet sheet = new Sheet(new Size(BigDecimal.TEN, BigDecimal.TEN), Sheet.NO_STOCK, placements);
        return new Layout(Problem.of(List.of(pieces)), List.of(sheet), List.of(), Provenance.UNKNOWN);
    }
}
