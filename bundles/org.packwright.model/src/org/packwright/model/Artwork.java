package org.packwright.model;

import java.util.List;

/** What a piece looks like. Solvers ignore it, and it travels with the piece into saved sets and layouts. */
public sealed interface Artwork {
    /** A self-contained {@code <svg>} element whose view box is the piece's bounding box. */
    record Drawing(String svg) implements Artwork {}

    /**
     * A PNG image, in Base64, that covers the piece.
     *
     * @param originals the images it stands for; none if it is one whole image that goes by the piece's name
     */
    record Bitmap(String png, List<Original> originals) implements Artwork {
        public Bitmap {
            originals = List.copyOf(originals);
        }

        public Bitmap(String png) {
            this(png, List.of());
        }
    }

    /**
     * An image of the given size in pixels that is transparent but for a bitmap, which lies {@code left} and {@code
     * top} pixels from its top left corner.
     *
     * @param name empty if it goes by the piece's name
     */
    record Original(String name, int width, int height, int left, int top) {}
}
