package org.packwright.io.render;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.packwright.io.page.Text;
import org.packwright.model.Artwork;
import org.packwright.model.Piece;

/** The artwork of pieces as SVG, unturned and with its top left corner at the origin. */
final class SvgArtwork {
    private final Set<Integer> definedBitmaps = new HashSet<>();

    /** Nothing if the piece has no artwork, or if that is damaged. */
    Optional<String> markupOf(int index, Piece piece) {
        if (piece.artwork() instanceof Artwork.Bitmap bitmap) {
            return Optional.of(bitmap(index, piece, bitmap));
        }
        return Optional.empty();
    }

    /** The first copy holds the pixels, and the others refer to it. */
    private String bitmap(int index, Piece piece, Artwork.Bitmap bitmap) {
        String id = "image-" + (index + 1);
        if (!definedBitmaps.add(index)) {
            return "<use xlink:href=\"#" + id + "\"/>";
        }
        return "<image id=\"" + id + "\" " + SvgLayer.extent(piece.size())
                + " preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,"
                + Xml.escape(Text.printable(bitmap.png())) + "\"/>";
    }
}
