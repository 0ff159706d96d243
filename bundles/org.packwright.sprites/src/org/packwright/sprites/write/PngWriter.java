package org.packwright.sprites.write;

import org.packwright.model.InvalidValueException;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.image.Canvas;
import org.packwright.sprites.image.Pixels;
import org.packwright.sprites.image.PngEncoder;

/** The picture of a page. */
final class PngWriter implements AtlasWriter {
    @Override
    public byte[] write(Atlas atlas, Target target) {
        Page page = atlas.pages().get(target.page());
        if (!Canvas.canHold(page.width(), page.height(), page.isDeep())) {
            throw new InvalidValueException(
                    "output",
                    target.path() + " would be " + page.width() + " x " + page.height()
                            + " pixels, which is over 1 GB in memory; set a lower maximum width and height");
        }
        Canvas canvas = new Canvas(page.width(), page.height(), page.isDeep());
        for (Frame frame : page.frames()) {
            Pixels upright = frame.sprite().pixels();
            Pixels pixels = frame.turned() ? upright.turned(target.files().turn()) : upright;
            canvas.draw(pixels, frame.x(), frame.y(), atlas.extrude());
        }
        return PngEncoder.encodePage(canvas.finish());
    }
}
