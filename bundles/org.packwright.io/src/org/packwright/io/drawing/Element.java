package org.packwright.io.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A node of an SVG document. Characters are the nodes without a tag. */
final class Element {
    private static final Pattern URL = Pattern.compile("url\\(#([^)]+)\\)");

    private final String tag;
    private final int line;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Element> children = new ArrayList<>();
    private String text = "";
    private boolean layer;

    Element(String tag, int line) {
        this.tag = tag;
        this.line = line;
    }

    static Element ofText(String characters) {
        Element node = new Element("", 0);
        node.text = characters;
        return node;
    }

    String tag() {
        return tag;
    }

    int line() {
        return line;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** Empty if it is not set. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    List<Element> children() {
        return children;
    }

    /** The characters themselves, or the name that an element was given in its editor. */
    String text() {
        return text;
    }

    void label(String name) {
        text = name;
    }

    boolean isLayer() {
        return layer;
    }

    void markAsLayer() {
        layer = true;
    }

    /** A copy under another tag, with these children. */
    Element with(String newTag, List<Element> newChildren) {
        Element copy = new Element(newTag, line);
        copy.text = text;
        copy.attributes.putAll(attributes);
        copy.children.addAll(newChildren);
        return copy;
    }

    /** This element and all below it, in document order. */
    void forEach(Consumer<Element> action) {
        action.accept(this);
        children.forEach(child -> child.forEach(action));
    }

    /** The ids that this element itself refers to. */
    List<String> references() {
        List<String> ids = new ArrayList<>();
        attributes.forEach((name, value) -> {
            if (name.equals("href") && value.startsWith("#")) {
                ids.add(value.substring(1));
            } else if (value.contains("url(")) {
                URL.matcher(value).results().forEach(url -> ids.add(url.group(1)));
            }
        });
        return ids;
    }

    /** A deep copy whose ids and references have a prefix, without the ids that nothing uses. */
    Element withIds(String prefix, Set<String> used) {
        Element copy = with(
                tag, children.stream().map(child -> child.withIds(prefix, used)).toList());
        copy.attributes.replaceAll((name, value) -> name.equals("href") && value.startsWith("#")
                ? "#" + prefix + value.substring(1)
                : value.replace("url(#", "url(#" + prefix));
        if (used.contains(get("id"))) {
            copy.attributes.put("id", prefix + get("id"));
        } else {
            copy.attributes.remove("id");
        }
        return copy;
    }
}
