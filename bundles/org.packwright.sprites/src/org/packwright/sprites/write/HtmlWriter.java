package org.packwright.sprites.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.packwright.io.display.Markup;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/** A page that shows each sprite through its CSS class, and then the atlas as it is. */
final class HtmlWriter implements AtlasWriter {
    /** It selects by element alone, so that it cannot clash with a sprite's class. */
    private static final String PAGE_STYLE = """
            :root { color-scheme: light dark; --square: #8883; }
            body { margin: 2rem; font: 14px/1.4 system-ui, sans-serif; }
            h1 { margin-bottom: 0; }
            ul { display: flex; flex-wrap: wrap; gap: 12px; padding: 0; }
            li { display: grid; grid-template-rows: 1fr; justify-items: center; min-width: 9rem; padding: 12px;
              border: 1px solid var(--square); border-radius: 8px; }
            li > div { display: flex; align-self: center; margin-bottom: 8px; }
            li > div, img { background: repeating-conic-gradient(var(--square) 0 25%, #0000 0 50%) 0 0 / 16px 16px; }
            code { user-select: all; }
            small { opacity: .7; }
            """;

    @Override
    public byte[] write(Atlas atlas, Target target) {
        StyleSheet sheet = new StyleSheet(atlas, target.files().classPrefix());
        String title = Markup.escape(target.files().image().getFileName().toString());
        StringBuilder html =
                new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        html.append("<title>" + title + "</title>\n<style>\n" + PAGE_STYLE + "</style>\n");
        html.append(useOf(sheet, target));
        html.append("</head>\n<body>\n<h1>" + title + "</h1>\n<p>" + atlas.summary() + "</p>\n<ul>\n");
        sheet.rules().forEach(rule -> html.append(card(rule)));
        html.append("</ul>\n");
        for (int index = 0; index < atlas.pages().size(); index++) {
            html.append(picture(atlas.pages().get(index), index, target));
        }
        return html.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Links to the CSS file, or holds the rules itself if none is written. */
    private static String useOf(StyleSheet sheet, Target target) {
        List<Path> css = target.files().outputsOf(AtlasFormat.CSS);
        return css.isEmpty()
                ? "<style>\n" + sheet.text(target) + "</style>\n"
                : "<link rel=\"stylesheet\" href=\"" + Target.url(target.linkTo(css.get(0))) + "\">\n";
    }

    private static String card(StyleSheet.Rule rule) {
        Sprite sprite = rule.place().sprite();
        return "<li><div><span class=\"" + rule.className() + "\"></span></div><code>" + rule.className()
                + "</code><small>" + Markup.escape(sprite.name()) + ", " + sprite.wholeWidth() + " × "
                + sprite.wholeHeight()
                + "</small></li>\n";
    }

    private static String picture(Page page, int index, Target target) {
        String link = target.imageLink(index);
        return "<h2>Page " + (index + 1) + "</h2>\n<img src=\"" + Target.url(link) + "\" alt=\"" + Markup.escape(link)
                + "\" width=\"" + page.width() + "\" height=\"" + page.height() + "\">\n";
    }
}
