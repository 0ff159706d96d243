package org.packwright.sprites.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.model.InvalidValueException;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.DistinctNames;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/** libGDX's text format in its older form, which all its readers take. They need the fields in this order. */
final class GdxWriter implements AtlasWriter {
    /** A frame of an animation: {@code walk_03} is the region {@code walk} with the index 3. */
    private static final Pattern INDEXED = Pattern.compile("(.+)_0*(\\d{1,9})", Pattern.DOTALL);

    /** The reader takes a line with a colon for a field, and drops the spaces around a name. */
    private static final Pattern NOT_IN_NAME = Pattern.compile("[:\\p{Cntrl}]|^ | $| (?=_\\d+$)");

    static void checkImageName(Path image) {
        if (NOT_IN_NAME.matcher(image.getFileName().toString()).find()) {
            throw new InvalidValueException(
                    "output", image + " has a name that libGDX cannot read: it takes no colon and no leading space");
        }
    }

    @Override
    public byte[] write(Atlas atlas, Target target) {
        List<PagedFrame> frames = PagedFrame.byName(atlas);
        List<String> names = DistinctNames.of(
                frames.stream().map(place -> place.sprite().stem()).toList(), GdxWriter::fitted);
        StringBuilder text = new StringBuilder();
        for (int page = 0; page < atlas.pages().size(); page++) {
            text.append(header(atlas.pages().get(page), target.imageLink(page)));
            for (int index = 0; index < frames.size(); index++) {
                if (frames.get(index).page() == page) {
                    text.append(region(frames.get(index).frame(), names.get(index)));
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Drops the leading zeros of an index too, since {@code walk_03} and {@code walk_3} would be one region. */
    private static String fitted(String stem) {
        String name = NOT_IN_NAME.matcher(stem).replaceAll("_");
        Matcher indexed = INDEXED.matcher(name);
        return indexed.matches() ? indexed.group(1) + "_" + indexed.group(2) : name;
    }

    private static String header(Page page, String image) {
        return "\n" + image + "\nsize: " + page.width() + ", " + page.height()
                + "\nformat: RGBA8888\nfilter: Nearest, Nearest\nrepeat: none\n";
    }

    private static String region(Frame frame, String name) {
        Sprite sprite = frame.sprite();
        Matcher indexed = INDEXED.matcher(name);
        boolean hasIndex = indexed.matches();
        return (hasIndex ? indexed.group(1) : name)
                + "\n  rotate: " + frame.turned()
                + "\n  xy: " + frame.x() + ", " + frame.y()
                + "\n  size: " + sprite.width() + ", " + sprite.height()
                + "\n  orig: " + sprite.wholeWidth() + ", " + sprite.wholeHeight()
                + "\n  offset: " + sprite.left() + ", " + sprite.bottom()
                + "\n  index: " + (hasIndex ? indexed.group(2) : "-1") + "\n";
    }
}
