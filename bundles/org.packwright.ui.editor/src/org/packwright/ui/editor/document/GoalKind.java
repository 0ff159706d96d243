package org.packwright.ui.editor.document;

import java.util.stream.Stream;

/** The goals by the names under which they are offered. */
public enum GoalKind {
    BOX("Smallest box"),
    STRIP("Strip"),
    SHEETS("Stock sheets");

    private final String label;

    GoalKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    static GoalKind ofLabel(String label) {
        return Stream.of(values())
                .filter(kind -> kind.label.equals(label))
                .findFirst()
                .orElse(BOX);
    }
}
