package org.packwright.ui.drawing;

import java.util.Arrays;

/** The columns or the rows of a grid, in the direction of their axis. All measures are lengths. */
final class Tracks {
    /** Among hundreds of sheets, gaps of fixed pixels would leave the sheets no room. */
    private static final double LARGEST_GAP_SHARE = 0.4;

    private final double[] sizes;
    private final double[] starts;
    private final int gapPixels;
    private final double total;
    private final double gap;

    Tracks(double[] sizes, int gapPixels) {
        this(sizes, gapPixels, 0);
    }

    private Tracks(double[] sizes, int gapPixels, double gap) {
        this.sizes = sizes;
        this.gapPixels = gapPixels;
        this.gap = gap;
        total = Arrays.stream(sizes).sum();
        starts = new double[sizes.length];
        for (int track = 1; track < sizes.length; track++) {
            starts[track] = starts[track - 1] + sizes[track - 1] + gap;
        }
    }

    double scaleToFit(int pixels) {
        int gaps = count() - 1;
        double withFixedGaps = (pixels - gaps * gapPixels) / total;
        return Math.max(withFixedGaps, Math.max(1, pixels) / (total + gaps * largestGap()));
    }

    Tracks spacedFor(double scale) {
        return new Tracks(sizes, gapPixels, Math.min(gapPixels / scale, largestGap()));
    }

    int count() {
        return sizes.length;
    }

    double start(int track) {
        return starts[track];
    }

    double size(int track) {
        return sizes[track];
    }

    double gap() {
        return gap;
    }

    double extent() {
        return total + (count() - 1) * gap;
    }

    private double largestGap() {
        return LARGEST_GAP_SHARE * total / count();
    }
}
