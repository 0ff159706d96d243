package org.packwright.model;

/** What a piece looks like. Solvers ignore it, and it travels with the piece into saved sets and layouts. */
public sealed interface Artwork {
    /** A self-contained {@code <svg>} element whose view box is the piece's bounding box. */
    record Drawing(String svg) implements Artwork {}

    /** A PNG image, in Base64, that covers the piece. */
    record Bitmap(String png) implements Artwork {}
}
