package org.packwright.io;

/**
 * A kind of layout file. {@link LayoutFiles#formats()} lists them.
 *
 * @param id its name on the command line, such as {@code json}
 * @param extension without the dot, such as {@code pwlayout}
 * @param description a few words for a file dialog
 * @param text whether it is fit to print on a terminal
 * @param readable whether a layout can be read back from it
 */
public record LayoutFormat(String id, String extension, String description, boolean text, boolean readable) {}
