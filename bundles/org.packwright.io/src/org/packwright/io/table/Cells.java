package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.Column;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.Measure;
import org.packwright.io.text.TextCells;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Gives the cells of a table their values. What is wrong is thrown as an {@link InvalidValueException}. */
final class Cells {
    private static final int REMEMBERED = 1 << 16;
    private static final int LONGEST_PRICE = 80;
    private static final Pattern CURRENCY = Pattern.compile("^[\\p{L}\\p{Sc}\\h]+|[\\p{L}\\p{Sc}\\h.,-]+$");

    private final Table table;
    private final Notation notation;

    // Equal values share one object, which halves the memory of a million rows.
    private final Map<String, BigDecimal> lengths = new HashMap<>();
    private final Map<String, String> materials = new HashMap<>();

    Cells(Table table, Notation notation) {
        this.table = table;
        this.notation = notation;
    }

    Unit unit() {
        return notation.target();
    }

    String text(Row row, Column column) {
        return TextCells.unguard(table.cell(row, column));
    }

    /** @param side the width or the height */
    BigDecimal side(Row row, Column side) {
        int size = table.indexOf(Column.SIZE);
        if (size < 0) {
            int index = table.indexOf(side);
            return Decimals.positive(table.nameOf(index), length(row, index));
        }
        Measure measure = measureSides(row).get(side == Column.WIDTH ? 0 : 1);
        return convert(table.nameOf(size), measure.orIn(table.unitAt(row, size)));
    }

    BigDecimal length(Row row, int index) {
        Unit given = table.unitAt(row, index);
        String key = given == Unit.NONE ? row.cell(index) : row.cell(index) + '\n' + given.symbol();
        BigDecimal length = lengths.get(key);
        if (length == null) {
            String field = table.nameOf(index);
            length = convert(
                    field,
                    Lengths.measure(field, row.cell(index), notation.mark()).orIn(given));
            if (lengths.size() < REMEMBERED) {
                lengths.put(key, length);
            }
        }
        return length;
    }

    /** Null if the cell is empty. */
    @Nullable
    Long count(Row row) {
        int index = table.indexOf(Column.QUANTITY);
        if (row.cell(index).isEmpty()) {
            return null;
        }
        String field = table.nameOf(index);
        BigDecimal number = Decimals.positive(field, number(index, Words.numberOfCount(row.cell(index))));
        return Decimals.parseLong(field, number.toPlainString());
    }

    /** Null if the cell is empty. */
    @Nullable
    BigDecimal price(Row row) {
        int index = table.indexOf(Column.PRICE);
        return Words.isNothing(row.cell(index)) ? null : number(index, withoutCurrency(row.cell(index)));
    }

    /** Null if the cell is empty. */
    @Nullable
    Boolean flag(Row row, Column column) {
        String cell = table.cell(row, column);
        if (Words.isNothing(cell)) {
            return null;
        }
        Boolean flag = Words.flag(cell);
        if (flag == null) {
            throw new InvalidValueException(
                    table.nameOf(table.indexOf(column)), "must be yes or no, but is " + Decimals.quote(cell));
        }
        return flag;
    }

    /** The material with its thickness, such as {@code Oak 18 mm}. */
    String material(Row row) {
        String name = text(row, Column.MATERIAL).replace('\u00A0', ' ');
        if (name.isEmpty() && Words.isUndefined(table.cell(row, Column.TYPE))) {
            name = table.cell(row, Column.TYPE);
        }
        String thickness = thickness(row);
        boolean told = thickness.isEmpty() || name.endsWith(" " + thickness) || name.equals(thickness);
        String material = told ? name : (name + " " + thickness).strip();
        return material.isEmpty() ? "" : materials.computeIfAbsent(material, same -> same);
    }

    static String withoutCurrency(String cell) {
        String number =
                cell.length() > LONGEST_PRICE ? cell : CURRENCY.matcher(cell).replaceAll("");
        return number.isEmpty() ? cell : number;
    }

    private String thickness(Row row) {
        int index = table.indexOf(Column.THICKNESS);
        if (!Words.isNothing(row.cell(index))) {
            boolean gauge = !Lengths.isLength(row.cell(index));
            return gauge
                    ? row.cell(index)
                    : describe(Lengths.measure(table.nameOf(index), row.cell(index), notation.mark())
                            .orIn(table.unitAt(row, index)));
        }
        int size = table.indexOf(Column.SIZE);
        List<Measure> sides = size < 0 ? List.of() : measureSides(row);
        return sides.size() > 2 ? describe(sides.get(2).orIn(table.unitAt(row, size))) : "";
    }

    /** Always in mm or inches, so that pieces and stock name a thickness alike whatever their sides are in. */
    private String describe(Measure thickness) {
        boolean usual = notation.bare() == Unit.MILLIMETRE || notation.bare() == Unit.INCH;
        Measure measure = usual ? thickness.orIn(notation.bare()) : thickness;
        Unit unit = switch (measure.unit()) {
            case CENTIMETRE, METRE -> Unit.MILLIMETRE;
            case FOOT -> Unit.INCH;
            case NONE, MILLIMETRE, INCH, PIXEL -> measure.unit();
        };
        BigDecimal value = Decimals.notNegative("thickness", measure.in("thickness", unit));
        return value.signum() == 0 ? "" : (Decimals.format(value) + " " + unit.symbol()).strip();
    }

    /** Along x, along y, and perhaps the thickness. */
    private List<Measure> measureSides(Row row) {
        int index = table.indexOf(Column.SIZE);
        String field = table.nameOf(index);
        List<Measure> sides = Lengths.measureSides(field, row.cell(index), notation.mark());
        if (sides.size() < 3) {
            return sides;
        }
        Comparator<Measure> byLength =
                Comparator.comparing(side -> side.in(field, sides.get(2).unit()));
        if (byLength.compare(sides.get(2), sides.get(0)) <= 0 && byLength.compare(sides.get(2), sides.get(1)) <= 0) {
            return sides;
        }
        // Timber goes by thickness x width x length, so order does not tell which is the length.
        return sides.stream().sorted(byLength.reversed()).toList();
    }

    private BigDecimal number(int index, String text) {
        Measure measure = Lengths.measure(table.nameOf(index), text, notation.mark());
        if (measure.unit() != Unit.NONE) {
            throw new InvalidValueException(
                    table.nameOf(index), "must be a bare number, but is " + Decimals.quote(text));
        }
        return measure.value();
    }

    private BigDecimal convert(String field, Measure measure) {
        return measure.orIn(notation.bare()).in(field, notation.target());
    }
}
