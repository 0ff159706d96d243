package org.packwright.sprites;

import java.util.List;
import java.util.Set;
import org.packwright.io.text.Extensions;

/** What the names of image files end in. */
public final class ImageNames {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "gif", "bmp");

    private static final Set<String> UNSUPPORTED = Set.of("webp", "avif", "heic", "svg", "tga", "tif", "tiff", "ico");

    private ImageNames() {}

    public static boolean isImage(String name) {
        return name.lastIndexOf('.') > 0 && EXTENSIONS.contains(Extensions.of(name));
    }

    /** Whether the file is a picture that the user would miss in the atlas, in a format that cannot be decoded. */
    public static boolean isUnsupportedImage(String name) {
        return UNSUPPORTED.contains(Extensions.of(name));
    }

    static String stem(String name) {
        return isImage(name) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
