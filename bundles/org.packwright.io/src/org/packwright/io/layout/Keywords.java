package org.packwright.io.layout;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.packwright.io.json.JsonInput;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;

/** Enum constants as they stand in a file, such as {@code out-of-stock}. Renaming a constant changes the format. */
final class Keywords {
    private Keywords() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E read(JsonInput in, List<E> constants) throws IOException {
        String text = in.text();
        List<String> keywords = constants.stream().map(Keywords::of).toList();
        if (!keywords.contains(text)) {
            throw new InvalidValueException(
                    in.key(), "must be one of " + String.join(", ", keywords) + ", but is " + Decimals.quote(text));
        }
        return constants.get(keywords.indexOf(text));
    }
}
