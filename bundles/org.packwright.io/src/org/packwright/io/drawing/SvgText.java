package org.packwright.io.drawing;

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
            escape(element.text(), out);
            return;
        }
        out.append('<').append(element.tag()).append(declarations);
        element.attributes().forEach((name, value) -> {
            out.append(' ').append(name.equals("href") ? "xlink:href" : name).append("=\"");
            escape(value, out);
            out.append('"');
        });
        if (element.children().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        element.children().forEach(child -> write(child, "", out));
        out.append("</").append(element.tag()).append('>');
    }

    private static void escape(String text, StringBuilder out) {
        for (char character : text.toCharArray()) {
            switch (character) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(character < ' ' ? ' ' : character);
            }
        }
    }
}
