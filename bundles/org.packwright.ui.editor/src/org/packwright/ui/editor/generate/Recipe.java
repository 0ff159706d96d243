package org.packwright.ui.editor.generate;

import java.util.List;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;

/** The same recipe always makes the same set. Constructors throw {@link InvalidValueException}. */
sealed interface Recipe permits RandomSet, CutUp {
    long LONGEST_SIDE = 1_000_000_000;

    String name();

    List<Piece> pieces();

    static void requireWithin(String field, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InvalidValueException(field, "must be from " + least + " to " + most + ", but is " + value);
        }
    }
}
