package org.packwright.sprites.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;
import java.util.zip.DeflaterOutputStream;

/**
 * Filters and compresses the rows of a PNG. Flat colours compress best as they are, but shading and photographs far
 * better as differences from a prediction; a sample of the rows decides.
 */
final class PngRows {
    private static final byte UNFILTERED = 0;
    private static final byte PAETH = 4;

    // The sample is the first rows of each band.
    private static final int BAND_ROWS = 128;
    private static final int SAMPLED_ROWS = 8;

    private final Pixels pixels;
    private final int pixelBytes;
    private final int rowBytes;

    private PngRows(Pixels pixels) {
        this.pixels = pixels;
        pixelBytes = Pixels.pixelBytes(pixels.isDeep());
        rowBytes = pixels.width() * pixelBytes;
    }

    static byte[] compress(Pixels pixels) {
        PngRows rows = new PngRows(pixels);
        IntPredicate sample = y -> y % BAND_ROWS < SAMPLED_ROWS || pixels.height() < 2 * BAND_ROWS;
        boolean predicted = rows.compress(PAETH, sample).length < rows.compress(UNFILTERED, sample).length;
        return rows.compress(predicted ? PAETH : UNFILTERED, y -> true);
    }

    private byte[] compress(byte filter, IntPredicate chosen) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        byte[] line = new byte[1 + rowBytes];
        line[0] = filter;
        try (DeflaterOutputStream out = new DeflaterOutputStream(compressed)) {
            for (int y = 0; y < pixels.height(); y++) {
                if (chosen.test(y)) {
                    System.arraycopy(pixels.samples(), y * rowBytes, line, 1, rowBytes);
                    if (filter == PAETH) {
                        subtractPrediction(line, y);
                    }
                    out.write(line);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }

    private void subtractPrediction(byte[] line, int y) {
        byte[] samples = pixels.samples();
        for (int column = 0; column < rowBytes; column++) {
            int here = y * rowBytes + column;
            boolean hasLeft = column >= pixelBytes;
            int left = hasLeft ? samples[here - pixelBytes] & 0xFF : 0;
            int above = y > 0 ? samples[here - rowBytes] & 0xFF : 0;
            int corner = hasLeft && y > 0 ? samples[here - rowBytes - pixelBytes] & 0xFF : 0;
            line[1 + column] -= (byte) paeth(left, above, corner);
        }
    }

    /** The neighbour nearest to the plane through all three, with ties broken as the PNG standard says. */
    private static int paeth(int left, int above, int corner) {
        int toLeft = Math.abs(above - corner);
        int toAbove = Math.abs(left - corner);
        int toCorner = Math.abs(left + above - 2 * corner);
        if (toLeft <= toAbove && toLeft <= toCorner) {
            return left;
        }
        return toAbove <= toCorner ? above : corner;
    }
}
