package org.packwright.ui.editor.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Unit;

/**
 * A piece or a stock sheet in a table. A cell that cannot be read leaves the value as it was, and is kept beside it.
 *
 * @param identity stays the same through every edit of the row
 */
public record Row<T>(Object identity, T value, Map<Attribute<T>, BadCell> badCells) {

    public record BadCell(String typed, String reason) {}

    public static <T> Row<T> of(T value) {
        return new Row<>(new Object(), value, Map.of());
    }

    static <T> List<Row<T>> allOf(List<T> values) {
        return values.stream().map(Row::of).toList();
    }

    /** The values of the rows that have no bad cell. */
    public static <T> List<T> validValues(List<Row<T>> rows) {
        return rows.stream().filter(Row::isValid).map(Row::value).toList();
    }

    public boolean isValid() {
        return badCells.isEmpty();
    }

    public Optional<BadCell> badCell(Attribute<T> attribute) {
        return Optional.ofNullable(badCells.get(attribute));
    }

    public String text(Attribute<T> attribute) {
        return badCell(attribute)
                .map(BadCell::typed)
                .orElseGet(() -> attribute.printer().apply(value));
    }

    /** Returns this very row if the text changes nothing. */
    public Row<T> with(Attribute<T> attribute, String text, Unit unit) {
        Map<Attribute<T>, BadCell> bad = new HashMap<>(badCells);
        T changed = value;
        try {
            changed = attribute.parser().apply(value, text.strip(), unit);
            bad.remove(attribute);
        } catch (InvalidValueException e) {
            bad.put(attribute, new BadCell(text, String.valueOf(e.getMessage())));
        }
        Row<T> row = new Row<>(identity, changed, Map.copyOf(bad));
        return row.equals(this) ? this : row;
    }

    public Row<T> copy() {
        return new Row<>(new Object(), value, badCells);
    }
}
