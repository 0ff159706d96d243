package org.packwright.sprites.pack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.model.Piece;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.image.Pixels;

/** Sprites with the same pixels, which are stored once. */
record Picture(List<Sprite> sprites) {
    /** In the order of their first names, whatever the order given. */
    static List<Picture> of(List<Sprite> sprites) {
        return sprites.stream()
                .sorted(Sprite.BY_NAME)
                .collect(Collectors.groupingBy(Sprite::pixels, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Picture::new)
                .toList();
    }

    Pixels pixels() {
        return sprites.get(0).pixels();
    }

    Piece piece() {
        return Piece.of(pixels().width(), pixels().height())
                .withName(sprites.get(0).name());
    }

    List<Frame> framesAt(int x, int y, boolean turned) {
        return sprites.stream().map(sprite -> new Frame(sprite, x, y, turned)).toList();
    }
}
