package org.packwright.sprites;

import java.awt.Rectangle;
import java.util.Comparator;
import org.packwright.sprites.image.Pixels;

/**
 * A named image, perhaps with its transparent border cut off.
 *
 * @param left where the pixels lay in the whole image, like {@code top}
 */
public record Sprite(String name, Pixels pixels, int left, int top, int wholeWidth, int wholeHeight) {
    public static final Comparator<Sprite> BY_NAME = Comparator.comparing(Sprite::name, NaturalOrder::compare);

    public static Sprite whole(String name, Pixels pixels) {
        return new Sprite(name, pixels, 0, 0, pixels.width(), pixels.height());
    }

    public int width() {
        return pixels.width();
    }

    public int height() {
        return pixels.height();
    }

    /** The width of what was cut off on the right. */
    public int right() {
        return wholeWidth - left - width();
    }

    /** The height of what was cut off below. */
    public int bottom() {
        return wholeHeight - top - height();
    }

    public boolean isCropped() {
        return width() < wholeWidth || height() < wholeHeight;
    }

    public Sprite withName(String newName) {
        return new Sprite(newName, pixels, left, top, wholeWidth, wholeHeight);
    }

    public Sprite cropped() {
        Rectangle visible = pixels.visibleBounds();
        return new Sprite(name, pixels.region(visible), left + visible.x, top + visible.y, wholeWidth, wholeHeight);
    }

    /** The name without an image file's extension. */
    public String stem() {
        return ImageNames.stem(name);
    }
}
