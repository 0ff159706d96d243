package org.packwright.sprites.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Takes the samples of a decoded image as they stand in the file. {@link BufferedImage#getRGB} would brighten grey,
 * which Java takes to be linear, and round 16 bits to 8.
 */
final class Samples {
    private static final int ALPHA = 3;

    private final BufferedImage image;
    private final int[] transparentColour;
    private final boolean deep;

    private Samples(BufferedImage image, int[] transparentColour) {
        this.image = image;
        this.transparentColour = transparentColour;
        deep = image.getColorModel() instanceof ComponentColorModel
                && image.getRaster().getTransferType() == DataBuffer.TYPE_USHORT;
    }

    static Pixels of(BufferedImage image) {
        return of(image, new int[0]);
    }

    /** Pixels whose raw samples are {@code transparentColour} become transparent. */
    static Pixels of(BufferedImage image, int[] transparentColour) {
        return new Samples(image, transparentColour).toPixels().compacted();
    }

    private Pixels toPixels() {
        Raster raster = image.getRaster();
        int width = image.getWidth();
        int bands = raster.getNumBands();
        boolean plain = hasPlainSamples();
        if (plain && bands == Pixels.CHANNELS && !deep) {
            byte[] asTheyAre = (byte[]) raster.getDataElements(0, 0, width, image.getHeight(), null);
            return new Pixels(width, image.getHeight(), false, asTheyAre);
        }
        ByteBuffer samples = ByteBuffer.allocate(width * image.getHeight() * Pixels.pixelBytes(deep));
        int[] row = new int[width * bands];
        int[] rgba = new int[Pixels.CHANNELS];
        for (int y = 0; y < image.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                int start = x * bands;
                if (plain) {
                    spread(row, start, bands, rgba);
                } else {
                    unpack(image.getRGB(x, y), rgba);
                }
                if (Arrays.equals(row, start, start + bands, transparentColour, 0, transparentColour.length)) {
                    rgba[ALPHA] = 0;
                }
                append(rgba, samples);
            }
        }
        return new Pixels(width, image.getHeight(), deep, samples.array());
    }

    /** Grey or red, green and blue, with or without alpha; not a palette, bit fields or printer's inks. */
    private boolean hasPlainSamples() {
        ColorModel model = image.getColorModel();
        return model instanceof ComponentColorModel && model.getNumColorComponents() <= ALPHA;
    }

    private void spread(int[] row, int start, int bands, int[] rgba) {
        boolean grey = bands < ALPHA;
        for (int channel = 0; channel < ALPHA; channel++) {
            rgba[channel] = row[grey ? start : start + channel];
        }
        rgba[ALPHA] = image.getColorModel().hasAlpha() ? row[start + bands - 1] : 0xFFFF;
    }

    private static void unpack(int argb, int[] rgba) {
        rgba[0] = argb >> 16;
        rgba[1] = argb >> 8;
        rgba[2] = argb;
        rgba[ALPHA] = argb >> 24;
    }

    private void append(int[] rgba, ByteBuffer samples) {
        for (int sample : rgba) {
            if (deep) {
                samples.putShort((short) sample);
            } else {
                samples.put((byte) sample);
            }
        }
    }
}
