package org.packwright.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.Column;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;

/** Turns the headings of a table into columns. */
public final class Headers {
    /** The first two that a header has are its sides, along x and y. */
    private static final List<Meaning> SIDES = List.of(Meaning.LENGTH, Meaning.WIDTH, Meaning.HEIGHT, Meaning.DEPTH);

    private static final Set<String> SKIPS = Set.of("", "-", "_", "ignore", "skip", "value");

    private Headers() {}

    /** Reads the value of {@code --columns}. */
    public static List<Column> parse(String list) {
        List<String> names = Stream.of(list.split(",", -1)).map(String::strip).toList();
        for (String name : names) {
            if (Heading.of(name).meaning() == Meaning.UNKNOWN && !SKIPS.contains(name.toLowerCase(Locale.ROOT))) {
                String known = String.join(
                        ", ", Stream.of(Column.values()).map(Column::key).toList());
                throw new InvalidValueException(
                        "columns", "has the unknown name " + Decimals.quote(name) + "; choose from " + known);
            }
        }
        List<Column> columns = columns(names);
        if (!hasSides(columns)) {
            throw new InvalidValueException(
                    "columns", "must name width and height, or size, but is " + Decimals.quote(list));
        }
        return columns;
    }

    static String format(List<Column> columns) {
        return String.join(",", columns.stream().map(Column::key).toList());
    }

    static boolean isHeader(Row row) {
        return !row.hasSides() && hasSides(columns(row.cells()));
    }

    static boolean hasSides(List<Column> columns) {
        return columns.contains(Column.SIZE) || columns.contains(Column.WIDTH) && columns.contains(Column.HEIGHT);
    }

    static List<Column> columns(List<String> names) {
        List<Heading> headings = names.stream().map(Heading::of).toList();
        Map<Meaning, Integer> best = new EnumMap<>(Meaning.class);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            best.merge(
                    heading.meaning(),
                    i,
                    (old, next) -> heading.rank() < headings.get(old).rank() ? next : old);
            columns.add(heading.meaning() == Meaning.TRIM ? Column.TRIM : Column.IGNORE);
        }
        best.forEach((meaning, index) -> columns.set(index, meaning.column()));
        if (best.containsKey(Meaning.MATERIAL_TYPE) && !best.containsKey(Meaning.MATERIAL)) {
            assign(columns, best.get(Meaning.MATERIAL_TYPE), Column.MATERIAL);
        } else if (best.containsKey(Meaning.MATERIAL_TYPE)) {
            assign(columns, best.get(Meaning.TYPE), Column.IGNORE);
        }
        assignSides(columns, best);
        return columns;
    }

    private static void assignSides(List<Column> columns, Map<Meaning, Integer> best) {
        List<Meaning> sides = SIDES.stream().filter(best::containsKey).toList();
        if (sides.size() < 2 && best.containsKey(Meaning.ALONG_X) && best.containsKey(Meaning.ALONG_Y)) {
            sides = List.of(Meaning.ALONG_X, Meaning.ALONG_Y);
        }
        if (sides.size() > 1) {
            assign(columns, best.get(Meaning.SIZE), Column.IGNORE);
            assign(columns, best.get(sides.get(1)), Column.HEIGHT);
        }
        if (!sides.isEmpty() && !columns.contains(Column.SIZE)) {
            assign(columns, best.get(sides.get(0)), Column.WIDTH);
        }
        if (sides.indexOf(Meaning.HEIGHT) == 2 && !best.containsKey(Meaning.THICKNESS)) {
            assign(columns, best.get(Meaning.HEIGHT), Column.THICKNESS);
        }
    }

    private static void assign(List<Column> columns, @Nullable Integer index, Column column) {
        if (index != null) {
            columns.set(index, column);
        }
    }
}
