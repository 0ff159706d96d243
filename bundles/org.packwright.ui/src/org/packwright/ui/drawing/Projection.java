package org.packwright.ui.drawing;

import org.eclipse.draw2d.geometry.Rectangle;

/**
 * From lengths, whose y runs up, to pixels, whose y runs down.
 *
 * @param scale pixels per unit of length
 * @param originX the pixel at which length 0 lies, however far off the screen
 */
record Projection(double scale, double originX, double originY) {
    /** Beyond every screen, yet within what every window system can draw. */
    private static final int FAR = 16_000;

    double exactX(double x) {
        return originX + x * scale;
    }

    double exactY(double y) {
        return originY - y * scale;
    }

    int pixelX(double x) {
        return pixel(exactX(x));
    }

    int pixelY(double y) {
        return pixel(exactY(y));
    }

    double lengthX(double pixelX) {
        return (pixelX - originX) / scale;
    }

    double lengthY(double pixelY) {
        return (originY - pixelY) / scale;
    }

    Rectangle rectangle(double left, double bottom, double right, double top) {
        int x = pixelX(left);
        int y = pixelY(top);
        return new Rectangle(x, y, pixelX(right) - x, pixelY(bottom) - y);
    }

    /** For lengths that count from this point. */
    Projection from(double x, double y) {
        return new Projection(scale, exactX(x), exactY(y));
    }

    Projection moved(double right, double down) {
        return new Projection(scale, originX + right, originY + down);
    }

    /** Magnified around a pixel, which keeps showing the same point. */
    Projection zoomed(double factor, double pixelX, double pixelY) {
        return new Projection(
                scale * factor, pixelX + (originX - pixelX) * factor, pixelY + (originY - pixelY) * factor);
    }

    private static int pixel(double exact) {
        return exact < -FAR ? -FAR : exact > FAR ? FAR : (int) (exact + FAR + 0.5) - FAR;
    }
}
