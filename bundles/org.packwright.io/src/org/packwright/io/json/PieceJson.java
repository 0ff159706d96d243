package org.packwright.io.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.packwright.model.Artwork;
import org.packwright.model.Piece;
import org.packwright.model.Rotation;

/** A piece as JSON, without the keys that have their default. */
public final class PieceJson {
    private PieceJson() {}

    public static void write(JsonOutput out, Piece piece) throws IOException {
        out.textUnlessEmpty("name", piece.name());
        out.decimal("width", piece.width());
        out.decimal("height", piece.height());
        if (piece.quantity() != 1) {
            out.number("quantity", piece.quantity());
        }
        if (piece.rotation() != Rotation.AS_SET) {
            out.flag("rotate", piece.rotation() == Rotation.ALLOWED);
        }
        out.textUnlessEmpty("material", piece.material());
        if (piece.artwork() instanceof Artwork.Drawing drawing) {
            out.text("svg", drawing.svg());
        } else if (piece.artwork() instanceof Artwork.Bitmap bitmap) {
            out.text("png", bitmap.png());
            if (!bitmap.originals().isEmpty()) {
                out.rows("originals", bitmap.originals(), OriginalJson::write);
            }
        }
    }

    public static Piece read(JsonInput in) throws IOException {
        String name = "";
        BigDecimal width = null;
        BigDecimal height = null;
        int quantity = 1;
        Rotation rotation = Rotation.AS_SET;
        String material = "";
        Artwork artwork = null;
        List<Artwork.Original> originals = List.of();
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "name" -> name = in.text();
                case "width" -> width = in.decimal();
                case "height" -> height = in.decimal();
                case "quantity" -> quantity = in.integer();
                case "rotate" -> rotation = in.flag() ? Rotation.ALLOWED : Rotation.LOCKED;
                case "material" -> material = in.text();
                case "svg" -> artwork = new Artwork.Drawing(in.text());
                case "png" -> artwork = new Artwork.Bitmap(in.text());
                case "originals" -> originals = in.list(OriginalJson::read);
                default -> in.skip();
            }
        }
        return new Piece(
                name,
                JsonInput.required("width", width),
                JsonInput.required("height", height),
                quantity,
                rotation,
                material,
                artwork instanceof Artwork.Bitmap bitmap ? new Artwork.Bitmap(bitmap.png(), originals) : artwork);
    }
}
