package org.packwright.sprites;

import java.util.List;
import java.util.Locale;

/** What the names of image files end in. */
public final class ImageNames {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "gif", "bmp");

    private ImageNames() {}

    public static boolean isImage(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    static String stem(String name) {
        return isImage(name) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
