package org.packwright.sprites.write;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/** One page in TexturePacker's JSON hash format. A turned sprite keeps its upright width and height. */
final class JsonHashWriter implements AtlasWriter {
    @Override
    public byte[] write(Atlas atlas, Target target) {
        JsonObject frames = new JsonObject();
        for (Frame frame : atlas.pages().get(target.page()).frames()) {
            frames.add(frame.sprite().name(), entry(frame));
        }
        JsonObject root = new JsonObject();
        root.add("frames", frames);
        root.add("meta", meta(atlas, target));
        String json = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(root);
        return (json + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static JsonObject entry(Frame frame) {
        Sprite sprite = frame.sprite();
        JsonObject entry = new JsonObject();
        entry.add("frame", area(frame.x(), frame.y(), sprite));
        entry.addProperty("rotated", frame.turned());
        entry.addProperty("trimmed", sprite.isCropped());
        entry.add("spriteSourceSize", area(sprite.left(), sprite.top(), sprite));
        entry.add("sourceSize", withSize(new JsonObject(), sprite.wholeWidth(), sprite.wholeHeight()));
        return entry;
    }

    private static JsonObject meta(Atlas atlas, Target target) {
        Page page = atlas.pages().get(target.page());
        JsonObject meta = new JsonObject();
        meta.addProperty("app", "Packwright");
        meta.addProperty("image", target.imageLink(target.page()));
        meta.addProperty("format", "RGBA8888");
        meta.add("size", withSize(new JsonObject(), page.width(), page.height()));
        meta.addProperty("scale", 1);
        JsonArray otherPages = new JsonArray();
        for (int other = 0; other < atlas.pages().size(); other++) {
            if (other != target.page()) {
                otherPages.add(target.linkTo(Target.pagePath(target.output(), other)));
            }
        }
        if (!otherPages.isEmpty()) {
            meta.add("related_multi_packs", otherPages);
        }
        return meta;
    }

    private static JsonObject area(int x, int y, Sprite sprite) {
        JsonObject area = new JsonObject();
        area.addProperty("x", x);
        area.addProperty("y", y);
        return withSize(area, sprite.width(), sprite.height());
    }

    private static JsonObject withSize(JsonObject object, int width, int height) {
        object.addProperty("w", width);
        object.addProperty("h", height);
        return object;
    }
}
