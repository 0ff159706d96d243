package org.packwright.io.drawing;

import org.packwright.io.display.Markup;

/** Writes a tree as the text of a document. */
final class SvgText {
    static final String NAMESPACE = "http://www.w3.org/2000/svg";
    static final String XLINK = "http://www.w3.org/1999/xlink";

    private SvgText() {}

    static String of(Element root) {
        StringBuilder out = new StringBuilder();
        write(root, " xmlns=\"" + NAMESPACE + "\" xmlns:xlink=\"" + XLINK + "\"", out);
        return out.toString();
    }

    private static void write(Element element, String declarations, StringBuilder out) {
        if (element.tag().isEmpty()) {
            out.append(Markup.escape(element.text()));
            return;
        }
        out.append('<').append(element.tag()).append(declarations);
        element.attributes().forEach((name, value) -> {
            out.append(' ').append(name.equals("href") ? "xlink:href" : name).append("=\"");
            out.append(Markup.escape(value)).append('"');
        });
        if (element.children().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        element.children().forEach(child -> write(child, "", out));
        out.append("</").append(element.tag()).append('>');
    }
}
