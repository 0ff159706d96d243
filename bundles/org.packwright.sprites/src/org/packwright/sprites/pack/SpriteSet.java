package org.packwright.sprites.pack;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.packwright.model.Artwork;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Unit;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.image.BadImageException;
import org.packwright.sprites.image.ImageDecoder;
import org.packwright.sprites.image.Pixels;
import org.packwright.sprites.image.PngEncoder;

/** Turns sprites into pieces that carry their pictures, and such pieces back into sprites. */
public final class SpriteSet {
    private SpriteSet() {}

    /** A piece for each distinct picture. The limit is in seconds, which suit any goal and algorithm chosen later. */
    public static PieceSet of(List<Sprite> sprites) {
        List<Piece> pieces =
                Picture.of(sprites).parallelStream().map(SpriteSet::pieceOf).toList();
        return new PieceSet(
                NearSquare.prefer(Problem.of(pieces).withUnit(Unit.PIXEL)),
                SolverSettings.DEFAULT.withSeconds(Effort.DEFAULT_SECONDS));
    }

    public static boolean hasPictures(List<Piece> pieces) {
        return pieces.stream().anyMatch(piece -> piece.artwork() instanceof Artwork.Bitmap);
    }

    /** The sprites that a piece stands for. Throws {@link InvalidValueException} if it has no picture of its size. */
    static Picture pictureOf(Piece piece, String label) {
        if (!(piece.artwork() instanceof Artwork.Bitmap bitmap)) {
            throw new InvalidValueException(label, "has no picture");
        }
        Pixels pixels = pixelsOf(bitmap, label);
        if (!piece.size().equals(Piece.of(pixels.width(), pixels.height()).size())) {
            throw new InvalidValueException(
                    label, "is " + piece.size() + ", but its picture is " + pixels.width() + " x " + pixels.height());
        }
        List<Sprite> sprites = new ArrayList<>();
        for (Artwork.Original original : bitmap.originals()) {
            String name = original.name().isEmpty() ? label : original.name();
            Sprite sprite =
                    new Sprite(name, pixels, original.left(), original.top(), original.width(), original.height());
            if (sprite.left() < 0 || sprite.top() < 0 || sprite.right() < 0 || sprite.bottom() < 0) {
                throw new InvalidValueException(name, "has a picture that lies outside the image it was cropped from");
            }
            sprites.add(sprite);
        }
        return new Picture(sprites.isEmpty() ? List.of(Sprite.whole(label, pixels)) : sprites);
    }

    private static Piece pieceOf(Picture picture) {
        Piece bare = picture.piece();
        List<Artwork.Original> originals = picture.sprites().stream()
                .map(sprite -> new Artwork.Original(
                        sprite.name().equals(bare.name()) ? "" : sprite.name(),
                        sprite.wholeWidth(),
                        sprite.wholeHeight(),
                        sprite.left(),
                        sprite.top()))
                .toList();
        Artwork artwork =
                new Artwork.Bitmap(Base64.getEncoder().encodeToString(PngEncoder.encode(picture.pixels())), originals);
        return new Piece(bare.name(), bare.width(), bare.height(), 1, bare.rotation(), "", artwork);
    }

    private static Pixels pixelsOf(Artwork.Bitmap bitmap, String label) {
        try {
            return ImageDecoder.decode(Base64.getDecoder().decode(bitmap.png()), notice -> {});
        } catch (BadImageException | IllegalArgumentException e) {
            throw new InvalidValueException(label, "has a picture that cannot be read: " + e.getMessage());
        }
    }
}
