package org.packwright.io.json;

import java.io.IOException;
import org.packwright.model.Artwork;

/** The uncropped image behind a bitmap, as JSON. */
final class OriginalJson {
    private OriginalJson() {}

    static void write(JsonOutput out, Artwork.Original original) throws IOException {
        out.textUnlessEmpty("name", original.name());
        out.number("width", original.width());
        out.number("height", original.height());
        out.number("left", original.left());
        out.number("top", original.top());
    }

    static Artwork.Original read(JsonInput in) throws IOException {
        String name = "";
        Integer width = null;
        Integer height = null;
        int left = 0;
        int top = 0;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "name" -> name = in.text();
                case "width" -> width = in.integer();
                case "height" -> height = in.integer();
                case "left" -> left = in.integer();
                case "top" -> top = in.integer();
                default -> in.skip();
            }
        }
        return new Artwork.Original(
                name, JsonInput.required("width", width), JsonInput.required("height", height), left, top);
    }
}
