package org.packwright.ui.drawing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/**
 * Pixels to paint on without the window system, for which 100,000 rectangles are 100,000 native calls. Right and bottom
 * edges are exclusive, and whatever lies outside is clipped.
 */
final class Raster {
    private static final int HATCH_PERIOD = 7;
    private static final int BYTES_PER_PIXEL = 4;

    private final int width;
    private final int height;
    private final int[] pixels;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
    }

    boolean touches(int left, int top, int right, int bottom) {
        return right >= 0 && bottom >= 0 && left < width && top < height;
    }

    void hatch(int ground, int line) {
        int[] row = new int[width + HATCH_PERIOD];
        Arrays.setAll(row, x -> x % HATCH_PERIOD == 0 ? line : ground);
        for (int y = 0; y < height; y++) {
            System.arraycopy(row, y % HATCH_PERIOD, pixels, y * width, width);
        }
    }

    void fill(int left, int top, int right, int bottom, int colour) {
        int from = Math.max(0, left);
        int to = Math.min(width, right);
        for (int y = Math.max(0, top); from < to && y < Math.min(height, bottom); y++) {
            Arrays.fill(pixels, y * width + from, y * width + to, colour);
        }
    }

    void frame(int left, int top, int right, int bottom, int thickness, int colour) {
        fill(left, top, right, top + thickness, colour);
        fill(left, bottom - thickness, right, bottom, colour);
        fill(left, top, left + thickness, bottom, colour);
        fill(right - thickness, top, right, bottom, colour);
    }

    /** A triangle in a top right corner. */
    void dogEar(int right, int top, int side, int colour) {
        for (int row = 0; row < side; row++) {
            fill(right - side + row, top + row, right, top + row + 1, colour);
        }
    }

    /** Lays a picture over a rectangle. Each pixel is the mean of four samples, which smooths a shrunk one. */
    void draw(Picture picture, boolean turned, double left, double top, double right, double bottom) {
        double across = 1 / (right - left);
        double down = 1 / (bottom - top);
        int firstX = (int) Math.max(0, Math.rint(left));
        int lastX = (int) Math.min(width, Math.rint(right));
        for (int y = (int) Math.max(0, Math.rint(top)); y < Math.min(height, Math.rint(bottom)); y++) {
            double upper = (y + 0.25 - top) * down;
            double lower = (y + 0.75 - top) * down;
            for (int x = firstX; x < lastX; x++) {
                double near = (x + 0.25 - left) * across;
                double far = (x + 0.75 - left) * across;
                int under = pixels[y * width + x];
                int above = mean(picture.colourAt(near, upper, turned), picture.colourAt(far, upper, turned), under);
                int below = mean(picture.colourAt(near, lower, turned), picture.colourAt(far, lower, turned), under);
                pixels[y * width + x] = Colours.blend(above, below, 128);
            }
        }
    }

    /** In the byte order of the window systems, which spares SWT a conversion. */
    ImageData toImageData() {
        ByteBuffer bytes = ByteBuffer.allocate(pixels.length * BYTES_PER_PIXEL).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels);
        PaletteData palette = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);
        return new ImageData(width, height, BYTES_PER_PIXEL * Byte.SIZE, palette, BYTES_PER_PIXEL, bytes.array());
    }

    private static int mean(int first, int second, int under) {
        return Colours.blend(
                Colours.blend(first, under, first >>> 24), Colours.blend(second, under, second >>> 24), 128);
    }
}
