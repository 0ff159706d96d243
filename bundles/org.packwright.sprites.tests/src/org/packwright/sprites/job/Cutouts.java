package org.packwright.sprites.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** Cuts every sprite back out of the written files, as each format's readers do, and restores its whole size. */
final class Cutouts {
    private static final Pattern RULE = Pattern.compile("\\.sprite-(\\S+) \\{([^}]*)}");

    private Cutouts() {}

    static Map<String, BufferedImage> fromJson(Workshop workshop, String first) throws IOException {
        List<String> files = new ArrayList<>(List.of(first));
        JsonElement related = workshop.json(first).getAsJsonObject("meta").get("related_multi_packs");
        if (related != null) {
            related.getAsJsonArray().forEach(name -> files.add(name.getAsString()));
        }
        Map<String, BufferedImage> images = new HashMap<>();
        for (String file : files) {
            JsonObject json = workshop.json(file);
            JsonObject meta = json.getAsJsonObject("meta");
            BufferedImage page = workshop.image(meta.get("image").getAsString());
            assertEquals(number(meta, "size", "w"), page.getWidth());
            assertEquals(number(meta, "size", "h"), page.getHeight());
            json.getAsJsonObject("frames")
                    .asMap()
                    .forEach((name, entry) ->
                            assertNull(images.put(name.replace(".png", ""), cut(page, entry.getAsJsonObject()))));
        }
        return images;
    }

    static Map<String, BufferedImage> fromGdx(Workshop workshop, String file) throws IOException {
        Map<String, BufferedImage> images = new HashMap<>();
        for (TextureAtlasData.Region region : regions(workshop, file)) {
            BufferedImage page = ImageIO.read(region.page.textureFile.file());
            assertEquals(page.getWidth(), region.page.width);
            BufferedImage whole = blank(region.originalWidth, region.originalHeight);
            int top = region.originalHeight - region.height - (int) region.offsetY;
            fill(
                    whole.getSubimage((int) region.offsetX, top, region.width, region.height),
                    (u, v) -> region.rotate
                            ? page.getRGB(region.left + v, region.top + region.width - 1 - u)
                            : page.getRGB(region.left + u, region.top + v));
            assertNull(images.put(region.name + (region.index < 0 ? "" : "_" + region.index), whole));
        }
        return images;
    }

    static List<TextureAtlasData.Region> regions(Workshop workshop, String file) {
        FileHandle handle = new FileHandle(workshop.path(file).toFile());
        List<TextureAtlasData.Region> regions = new ArrayList<>();
        new TextureAtlasData(handle, handle.parent(), false).getRegions().forEach(regions::add);
        return regions;
    }

    static Map<String, BufferedImage> fromCss(Workshop workshop, String file) throws IOException {
        Map<String, BufferedImage> images = new HashMap<>();
        for (Matcher rule = RULE.matcher(workshop.text(file)); rule.find(); ) {
            String[] background = words(rule.group(2), "background", "");
            String[] padding = words(rule.group(2), "padding", "0 0 0 0");
            int width = length(words(rule.group(2), "width", "")[0]);
            int height = length(words(rule.group(2), "height", "")[0]);
            BufferedImage page = workshop.image(background[0].split("\"")[1]);
            BufferedImage whole = blank(
                    length(padding[3]) + width + length(padding[1]), length(padding[0]) + height + length(padding[2]));
            fill(
                    whole.getSubimage(length(padding[3]), length(padding[0]), width, height),
                    (u, v) -> page.getRGB(u - length(background[1]), v - length(background[2])));
            assertNull(images.put(rule.group(1), whole));
        }
        return images;
    }

    static int number(JsonObject parent, String group, String key) {
        return parent.getAsJsonObject(group).get(key).getAsInt();
    }

    static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    static void fill(BufferedImage image, IntBinaryOperator colour) {
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, colour.applyAsInt(x, y));
            }
        }
    }

    private static BufferedImage cut(BufferedImage page, JsonObject entry) {
        int x = number(entry, "frame", "x");
        int y = number(entry, "frame", "y");
        int height = number(entry, "frame", "h");
        boolean turned = entry.get("rotated").getAsBoolean();
        BufferedImage whole = blank(number(entry, "sourceSize", "w"), number(entry, "sourceSize", "h"));
        BufferedImage part = whole.getSubimage(
                number(entry, "spriteSourceSize", "x"),
                number(entry, "spriteSourceSize", "y"),
                number(entry, "frame", "w"),
                height);
        fill(part, (u, v) -> turned ? page.getRGB(x + height - 1 - v, y + u) : page.getRGB(x + u, y + v));
        return whole;
    }

    private static String[] words(String declarations, String property, String initial) {
        Matcher value = Pattern.compile(" " + property + ": (.*);").matcher(declarations);
        return (value.find() ? value.group(1) : initial).split(" ");
    }

    private static int length(String text) {
        return Integer.parseInt(text.replace("px", ""));
    }
}
