package org.packwright.ui.drawing;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Artwork;
import org.packwright.model.Piece;
import org.packwright.ui.Optionals;

/** The decoded pictures of a problem's pieces. */
final class Pictures {
    private final @Nullable Picture[] byPiece;

    Pictures(List<Piece> pieces) {
        byPiece = new @Nullable Picture[pieces.size()];
        for (int piece = 0; piece < byPiece.length; piece++) {
            if (pieces.get(piece).artwork() instanceof Artwork.Bitmap bitmap) {
                byPiece[piece] = Optionals.orNull(Picture.decode(bitmap));
            }
        }
    }

    @Nullable
    Picture of(int piece) {
        return byPiece[piece];
    }
}
