package org.packwright.ui.editor.form;

import java.util.List;
import org.packwright.model.InvalidValueException;

/**
 * What a {@link Form} needs to know to ask for one value. Every value is a text.
 *
 * @param key as in {@link InvalidValueException#field()}
 * @param hint shown in an empty text field, to say what empty means
 */
public record Field(String key, String label, String help, Kind kind, List<String> choices, String hint) {
    public enum Kind {
        TEXT,
        CHOICE,
        /** A check box, whose text is "true" or "false". */
        FLAG
    }

    public static Field text(String key, String label, String help, String hint) {
        return new Field(key, label, help, Kind.TEXT, List.of(), hint);
    }

    public static Field choice(String key, String label, String help, List<String> choices) {
        return new Field(key, label, help, Kind.CHOICE, choices, "");
    }

    public static Field flag(String key, String label, String help) {
        return new Field(key, label, help, Kind.FLAG, List.of(), "");
    }

    /** The error's message, with the field called as it is on screen. */
    String explain(InvalidValueException error) {
        return label + String.valueOf(error.getMessage()).substring(key.length());
    }
}
