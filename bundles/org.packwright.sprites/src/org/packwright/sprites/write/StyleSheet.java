package org.packwright.sprites.write;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.DistinctNames;
import org.packwright.sprites.Sprite;

/** A CSS class for each sprite, which makes an empty element look like the whole image. */
final class StyleSheet {
    /** What an identifier would have to escape. Letters and digits of any script are fine. */
    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}_-]+");

    record Rule(String className, PagedFrame place) {}

    private final List<Rule> rules;

    StyleSheet(Atlas atlas, String classPrefix) {
        List<PagedFrame> frames = PagedFrame.byName(atlas);
        List<String> names = DistinctNames.of(
                frames.stream().map(place -> place.sprite().stem()).toList(),
                stem -> NOT_PLAIN.matcher(stem).replaceAll("-"));
        rules = IntStream.range(0, frames.size())
                .mapToObj(index -> new Rule(classPrefix + names.get(index), frames.get(index)))
                .toList();
    }

    List<Rule> rules() {
        return rules;
    }

    /** The rules as they are to stand in the given file. */
    String text(Target target) {
        StringBuilder css = new StringBuilder();
        for (Rule rule : rules) {
            css.append(css.isEmpty() ? "." : "\n.").append(rule.className()).append(" {\n");
            declarations(rule.place(), target)
                    .forEach(line -> css.append("  ").append(line).append(";\n"));
            css.append("}\n");
        }
        return css.toString();
    }

    private static List<String> declarations(PagedFrame place, Target target) {
        Sprite sprite = place.sprite();
        String background = "background: url(\"" + Target.url(target.imageLink(place.page())) + "\") "
                + length(-place.frame().x()) + " " + length(-place.frame().y()) + " no-repeat";
        List<String> lines = new ArrayList<>(List.of(
                "display: inline-block", "width: " + length(sprite.width()), "height: " + length(sprite.height())));
        if (sprite.isCropped()) {
            // Padding gives the cropped border back, and the background keeps out of it so that no neighbour shows.
            lines.add("box-sizing: content-box");
            lines.add("padding: " + length(sprite.top()) + " " + length(sprite.right()) + " " + length(sprite.bottom())
                    + " " + length(sprite.left()));
            background += " content-box";
        }
        lines.add(background);
        return lines;
    }

    private static String length(int pixels) {
        return pixels == 0 ? "0" : pixels + "px";
    }
}
