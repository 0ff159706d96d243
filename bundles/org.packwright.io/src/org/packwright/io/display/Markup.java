package org.packwright.io.display;

/** Text and colours as SVG and HTML spell them. */
public final class Markup {
    private Markup() {}

    /** For content and for attributes in double quotation marks. Control characters, which XML bans, become blanks. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (char character : text.toCharArray()) {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.append(character < ' ' ? ' ' : character);
            }
        }
        return escaped.toString();
    }

    /** Such as {@code #00ff7f}. */
    public static String colour(int rgb) {
        return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
    }
}
