package org.packwright.io.drawing;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns CSS into attributes, because a style sheet would also restyle the layout that a drawing is put into. It knows
 * the selectors that drawing programs write: a tag, a class, an id, or a tag with one of the two.
 */
final class StyleSheet {
    private static final Pattern SELECTOR = Pattern.compile("\\*|[\\w-]*+([.#][\\w-]++)?");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");

    private final Map<String, Map<String, Declaration>> bySelector = new HashMap<>();
    private int declarations;
    private boolean incomplete;

    private record Declaration(String property, String value, int order) {}

    void add(String css) {
        for (String rule : COMMENT.matcher(css).replaceAll("").split("}")) {
            int brace = rule.indexOf('{');
            if (brace >= 0) {
                Collection<Declaration> parsed = parse(rule.substring(brace + 1));
                for (String selector : rule.substring(0, brace).split(",")) {
                    add(selector.strip(), parsed);
                }
            }
        }
    }

    /** Whether some rules had selectors that are not understood. */
    boolean isIncomplete() {
        return incomplete;
    }

    /** Applies the rules from the least to the most specific, and then the element's own style. */
    void apply(Element element, String classes, String style) {
        List<String> classSelectors =
                Stream.of(classes.strip().split("\\s+")).map(name -> "." + name).toList();
        String id = "#" + element.get("id");
        apply(element, List.of("*"));
        apply(element, List.of(element.tag()));
        apply(element, classSelectors);
        apply(
                element,
                classSelectors.stream()
                        .map(selector -> element.tag() + selector)
                        .toList());
        apply(element, List.of(id, element.tag() + id));
        parse(style).forEach(declaration -> set(element, declaration));
    }

    private void add(String selector, Collection<Declaration> parsed) {
        if (SELECTOR.matcher(selector).matches()) {
            Map<String, Declaration> byProperty = bySelector.computeIfAbsent(selector, key -> new HashMap<>());
            parsed.forEach(declaration -> byProperty.put(declaration.property(), declaration));
        } else {
            incomplete |= !selector.startsWith("@");
        }
    }

    private void apply(Element element, List<String> selectors) {
        selectors.stream()
                .flatMap(selector -> bySelector.getOrDefault(selector, Map.of()).values().stream())
                .sorted(Comparator.comparingInt(Declaration::order))
                .forEach(declaration -> set(element, declaration));
    }

    private static void set(Element element, Declaration declaration) {
        // The attribute takes the same functions as the property, but no units.
        String value = declaration.property().equals("transform")
                ? declaration.value().replaceAll("px|deg", "")
                : declaration.value();
        Allowed.set(element, declaration.property(), value);
    }

    private Collection<Declaration> parse(String block) {
        Map<String, Declaration> parsed = new LinkedHashMap<>();
        for (String declaration : block.split(";")) {
            int colon = declaration.indexOf(':');
            String property =
                    declaration.substring(0, Math.max(colon, 0)).strip().toLowerCase(Locale.ROOT);
            if (Allowed.isProperty(property)) {
                String value = declaration
                        .substring(colon + 1)
                        .replace("!important", "")
                        .strip();
                parsed.put(property, new Declaration(property, value, declarations++));
            }
        }
        return parsed.values();
    }
}
