package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Rotation;
import org.packwright.model.text.Decimals;

/** The columns of the table of pieces. None of them touches a piece's artwork. */
final class PieceAttributes {
    static final List<Attribute<Piece>> ALL = List.of(
            Attribute.text("Name", Piece::name, Piece::withName),
            Attribute.length("Width", Piece::width, (piece, width) -> resized(piece, width, piece.height())),
            Attribute.length("Height", Piece::height, (piece, height) -> resized(piece, piece.width(), height)),
            new Attribute<>(
                    "Qty",
                    Attribute.Kind.NUMBER,
                    "",
                    piece -> Integer.toString(piece.quantity()),
                    (piece, text, unit) -> piece.withQuantity(text.isEmpty() ? 1 : Decimals.parseInt("quantity", text)),
                    Comparator.comparingInt(Piece::quantity)),
            new Attribute<>(
                    "Rotate",
                    Attribute.Kind.ANSWER,
                    "as set",
                    piece -> print(piece.rotation()),
                    (piece, text, unit) -> piece.withRotation(parseRotation(text)),
                    Comparator.comparing(Piece::rotation)),
            Attribute.text("Material", Piece::material, Piece::withMaterial));

    private PieceAttributes() {}

    private static Piece resized(Piece piece, BigDecimal width, BigDecimal height) {
        return new Piece(
                piece.name(), width, height, piece.quantity(), piece.rotation(), piece.material(), piece.artwork());
    }

    private static String print(Rotation rotation) {
        return switch (rotation) {
            case AS_SET -> "";
            case ALLOWED -> Attribute.YES;
            case LOCKED -> Attribute.NO;
        };
    }

    private static Rotation parseRotation(String text) {
        if (text.isEmpty()) {
            return Rotation.AS_SET;
        }
        return Attribute.isYes("rotate", text) ? Rotation.ALLOWED : Rotation.LOCKED;
    }
}
