package org.packwright.sprites.image;

/** A transparent picture that others are copied into. */
public final class Canvas {
    private static final long MAX_BYTES = 1L << 30;

    private final Pixels target;
    private final int pixelBytes;

    public Canvas(int width, int height, boolean deep) {
        pixelBytes = Pixels.pixelBytes(deep);
        target = new Pixels(width, height, deep, new byte[width * height * pixelBytes]);
    }

    /** Whether a canvas of this size can be made: up to 16384 x 16384 pixels, or half as many deep ones. */
    public static boolean canHold(long width, long height, boolean deep) {
        return (double) width * height * Pixels.pixelBytes(deep) <= MAX_BYTES;
    }

    /** Copies a picture in, and repeats its outermost pixels {@code extrude} times on every side. */
    public void draw(Pixels picture, int left, int top, int extrude) {
        Pixels source = target.isDeep() ? picture.deepened() : picture;
        int lastColumn = source.width() - 1;
        for (int row = -extrude; row < source.height() + extrude; row++) {
            int sourceRow = Math.max(0, Math.min(row, source.height() - 1));
            copy(source, source.offset(0, sourceRow), target.offset(left, top + row), source.width());
            for (int step = 1; step <= extrude; step++) {
                copy(source, source.offset(0, sourceRow), target.offset(left - step, top + row), 1);
                copy(
                        source,
                        source.offset(lastColumn, sourceRow),
                        target.offset(left + lastColumn + step, top + row),
                        1);
            }
        }
    }

    /** Hands the picture over without a copy, so nothing may be drawn afterwards. */
    public Pixels finish() {
        return target;
    }

    private void copy(Pixels source, int sourceOffset, int targetOffset, int pixels) {
        System.arraycopy(source.samples(), sourceOffset, target.samples(), targetOffset, pixels * pixelBytes);
    }
}
