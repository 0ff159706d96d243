package org.packwright.io.page;

/** What a mark is for. Formats with layers keep these apart, so that a machine can cut the pieces and nothing else. */
public enum Layer {
    SHEETS,
    PIECES,
    LABELS,
    NOTES
}
