package org.packwright.sprites.image;

import java.awt.Rectangle;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A picture as rows of red, green, blue and straight alpha, from the top. A sample takes one byte, or in a deep picture
 * two, the high byte first. Nothing here blends or converts colours, so every sample stays what it was.
 */
public final class Pixels {
    static final int CHANNELS = 4;

    private final int width;
    private final int height;
    private final int pixelBytes;
    private final byte[] samples;
    private int cachedHash;

    Pixels(int width, int height, boolean deep, byte[] samples) {
        this.width = width;
        this.height = height;
        this.pixelBytes = pixelBytes(deep);
        this.samples = samples;
    }

    static int pixelBytes(boolean deep) {
        return deep ? 2 * CHANNELS : CHANNELS;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether a sample has 16 bits. */
    public boolean isDeep() {
        return pixelBytes > CHANNELS;
    }

    /** The least rectangle around all that is not fully transparent; the first pixel if there is nothing. */
    public Rectangle visibleBounds() {
        int left = width;
        int right = -1;
        int top = height;
        int bottom = -1;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (isVisible(x, y)) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = Math.min(top, y);
                    bottom = y;
                }
            }
        }
        return right < 0 ? new Rectangle(1, 1) : new Rectangle(left, top, right - left + 1, bottom - top + 1);
    }

    public Pixels region(Rectangle bounds) {
        int rowBytes = bounds.width * pixelBytes;
        byte[] region = new byte[rowBytes * bounds.height];
        for (int row = 0; row < bounds.height; row++) {
            System.arraycopy(samples, offset(bounds.x, bounds.y + row), region, row * rowBytes, rowBytes);
        }
        return new Pixels(bounds.width, bounds.height, isDeep(), region);
    }

    public Pixels turned(Turn turn) {
        Pixels turned = new Pixels(height, width, isDeep(), new byte[samples.length]);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int target =
                        turn == Turn.CLOCKWISE ? turned.offset(height - 1 - y, x) : turned.offset(y, width - 1 - x);
                System.arraycopy(samples, offset(x, y), turned.samples, target, pixelBytes);
            }
        }
        return turned;
    }

    /** The same picture with 16 bits to a sample: 0xAB becomes 0xABAB. */
    Pixels deepened() {
        if (isDeep()) {
            return this;
        }
        byte[] doubled = new byte[2 * samples.length];
        for (int index = 0; index < doubled.length; index++) {
            doubled[index] = samples[index / 2];
        }
        return new Pixels(width, height, true, doubled);
    }

    /** The same picture with 8 bits to a sample, if that loses nothing. */
    Pixels compacted() {
        if (!isDeep()) {
            return this;
        }
        byte[] halved = new byte[samples.length / 2];
        for (int index = 0; index < halved.length; index++) {
            if (samples[2 * index] != samples[2 * index + 1]) {
                return this;
            }
            halved[index] = samples[2 * index];
        }
        return new Pixels(width, height, false, halved);
    }

    byte[] samples() {
        return samples;
    }

    int offset(int x, int y) {
        return (y * width + x) * pixelBytes;
    }

    private boolean isVisible(int x, int y) {
        int end = offset(x, y) + pixelBytes;
        return samples[end - 1] != 0 || isDeep() && samples[end - 2] != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels pixels
                && width == pixels.width
                && height == pixels.height
                && Arrays.equals(samples, pixels.samples);
    }

    @Override
    public int hashCode() {
        if (cachedHash == 0) {
            cachedHash = 31 * width + Arrays.hashCode(samples);
        }
        return cachedHash;
    }
}
