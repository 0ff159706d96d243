package org.packwright.sprites;

/** A sprite on a page, by the top left corner of the area it takes. Sprites with the same pixels share that area. */
public record Frame(Sprite sprite, int x, int y, boolean turned) {
    public int right() {
        return x + (turned ? sprite.height() : sprite.width());
    }

    public int bottom() {
        return y + (turned ? sprite.width() : sprite.height());
    }
}
