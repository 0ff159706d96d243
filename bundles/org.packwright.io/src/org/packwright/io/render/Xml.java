package org.packwright.io.render;

/** Keeps text as text in XML. */
final class Xml {
    private Xml() {}

    /** For content and for attributes in double quotation marks. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
