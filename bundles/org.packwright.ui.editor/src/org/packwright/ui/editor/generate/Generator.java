package org.packwright.ui.editor.generate;

import java.util.List;
import org.packwright.ui.editor.form.Field;

/** The kinds of recipe, and the whole numbers that each asks for. A field's hint is its default. */
enum Generator {
    RANDOM(
            "New Random Set",
            "Rectangles whose sides are whole numbers, drawn at random from a range.",
            Field.text("min-side", "Min side", "The shortest that a side may be.", "10"),
            Field.text("max-side", "Max side", "The longest that a side may be.", "100")),
    CUT_UP(
            "New Perfect Cut-up",
            "A box cut into pieces without waste. They fit back into it, so the optimum is known: an efficiency of 100 %.",
            Field.text("width", "Width", "The width of the box.", "120"),
            Field.text("height", "Height", "The height of the box.", "80"));

    private final String title;
    private final String description;
    private final List<Field> fields;

    Generator(String title, String description, Field first, Field second) {
        this.title = title;
        this.description = description;
        fields = List.of(
                Field.text("count", "Pieces", "How many pieces to make.", "30"),
                first,
                second,
                Field.text("seed", "Seed", "The same seed gives the same set.", "1"));
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    List<Field> fields() {
        return fields;
    }

    /** The numbers are in the order of the fields. */
    Recipe recipe(long... numbers) {
        return switch (this) {
            case RANDOM -> new RandomSet(numbers[0], numbers[1], numbers[2], numbers[3]);
            case CUT_UP -> new CutUp(numbers[0], numbers[1], numbers[2], numbers[3]);
        };
    }
}
