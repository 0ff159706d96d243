package org.packwright.sprites.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * One file of an atlas, and how it refers to the others.
 *
 * @param output the path that the user gave, which is that of the first page
 * @param page from 0; always 0 in a format that has one file for all pages
 */
record Target(AtlasFiles files, Path output, int page) {
    Path path() {
        return pagePath(output, page);
    }

    AtlasFormat format() {
        return AtlasFormat.of(output);
    }

    /** Pages go by {@code atlas.png}, {@code atlas-2.png}, {@code atlas-3.png} and so on. */
    static Path pagePath(Path first, int page) {
        String name = first.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return page == 0
                ? first
                : first.resolveSibling(name.substring(0, dot) + "-" + (page + 1) + name.substring(dot));
    }

    /** The way from this file to the image of a page. */
    String imageLink(int imagePage) {
        return linkTo(pagePath(files.image(), imagePage));
    }

    /** The way from this file to another, with slashes on every system. */
    String linkTo(Path other) {
        Path folder = output.toAbsolutePath().normalize().getParent();
        return folder.relativize(other.toAbsolutePath().normalize())
                .toString()
                .replace(folder.getFileSystem().getSeparator(), "/");
    }

    /** Encodes all but the characters that mean nothing in a URL, in CSS or in HTML. */
    static String url(String link) {
        StringBuilder url = new StringBuilder();
        for (byte unit : link.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = unit > 0 && (Character.isLetterOrDigit(unit) || "-._~/@".indexOf(unit) >= 0);
            url.append(
                    plain
                            ? Character.toString(unit)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(unit));
        }
        return url.toString();
    }
}
