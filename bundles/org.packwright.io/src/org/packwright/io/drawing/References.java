package org.packwright.io.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;

/** Follows the references within one document. */
final class References {
    private static final int MAX_DRAWN = 1_000_000;
    private static final int MAX_DEPTH = 200;

    private final Source source;
    private final Map<String, Element> byId = new HashMap<>();
    private int drawn;

    References(Element root, Source source) {
        this.source = source;
        root.forEach(element -> byId.putIfAbsent(element.get("id"), element));
        byId.remove("");
    }

    /** Counts what it takes to draw the element, since a few copies of copies can stand for billions of shapes. */
    void count(Element element) throws BadFileException {
        count(element, 0);
    }

    /** The ids that the element depends on, at any remove. */
    Set<String> usedBy(Element element) {
        Set<String> used = new LinkedHashSet<>();
        Deque<Element> open = new ArrayDeque<>(List.of(element));
        while (!open.isEmpty()) {
            open.remove()
                    .forEach(each ->
                            each.references().stream().filter(used::add).forEach(id -> open.addAll(target(id))));
        }
        return used;
    }

    /** What has to be added to the element for it to stand alone. */
    List<Element> definitionsFor(Element element) {
        List<Element> targets =
                usedBy(element).stream().flatMap(id -> target(id).stream()).toList();
        Set<String> contained = new HashSet<>();
        element.forEach(each -> contained.add(each.get("id")));
        for (Element target : targets) {
            target.children().forEach(child -> child.forEach(each -> contained.add(each.get("id"))));
        }
        return targets.stream()
                .filter(target -> !contained.contains(target.get("id")))
                .toList();
    }

    private void count(Element element, int depth) throws BadFileException {
        if (depth > MAX_DEPTH) {
            throw source.fault(
                    element.line(), "has references that form a loop or pass the limit of " + MAX_DEPTH + " levels");
        }
        if (++drawn > MAX_DRAWN) {
            throw source.fault(element.line(), "expands to more than the limit of " + MAX_DRAWN + " elements");
        }
        for (Element child : element.children()) {
            count(child, depth + 1);
        }
        for (String id : element.references()) {
            for (Element target : target(id)) {
                count(target, depth + 1);
            }
        }
    }

    private List<Element> target(String id) {
        Element target = byId.get(id);
        return target == null ? List.of() : List.of(target);
    }
}
