package org.packwright.io.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.Column;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.TextCells;

/** Tells the rows that describe something to cut from those that only stand among them. */
final class RowFilter {
    private static final Pattern RULE = Pattern.compile("[-=_:+ ]*");
    private static final Pattern ZERO = Pattern.compile("0+([.,]0+)?");
    private static final Pattern END_OF_WORD = Pattern.compile("[\\s:(]");

    private final Table table;
    private final int typeIndex;

    RowFilter(Table table) {
        this.table = table;
        // A lone "Material type" is read as the material, and still tells edging from panels.
        boolean doubles = table.meaningOf(Column.MATERIAL) == Meaning.MATERIAL_TYPE;
        this.typeIndex = table.indexOf(doubles ? Column.MATERIAL : Column.TYPE);
    }

    /** Completes "Left out as", or is null for a row to read. */
    @Nullable
    String reasonToLeaveOut(Row row) {
        String type = row.cell(typeIndex);
        String kind = type.isEmpty() ? null : Words.notAPanel(type);
        if (kind != null) {
            return kind;
        }
        String enabled = table.cell(row, Column.ENABLED);
        if (!enabled.isEmpty() && Boolean.FALSE.equals(Words.flag(enabled))) {
            return "disabled";
        }
        String quantity = table.cell(row, Column.QUANTITY);
        if (quantity.startsWith("0") && ZERO.matcher(quantity).matches()) {
            return "the quantity is 0";
        }
        if (!hasSides(row)) {
            return reasonWithoutSides(row);
        }
        return TextCells.isTotal(table.cell(row, Column.NAME)) || TextCells.isTotal(row.cell(0)) ? "totals" : null;
    }

    private boolean hasSides(Row row) {
        return table.indexOf(Column.SIZE) >= 0
                ? Lengths.isSize(table.cell(row, Column.SIZE))
                : Lengths.isLength(table.cell(row, Column.WIDTH)) && Lengths.isLength(table.cell(row, Column.HEIGHT));
    }

    private @Nullable String reasonWithoutSides(Row row) {
        if (row.cells().stream()
                .anyMatch(cell -> TextCells.isTotal(END_OF_WORD.split(cell, 2)[0]) || TextCells.isTotal(cell))) {
            return "totals";
        }
        if (row.cells().equals(table.headings())) {
            return "a repeated header";
        }
        if (row.cells().stream().allMatch(RULE.asMatchPredicate())
                || row.cell(0).startsWith("#") && row.filledCells() == 1) {
            return "a comment or rule";
        }
        if (table.headings().isEmpty() || table.separator().isBlank()) {
            return null;
        }
        boolean blank = Stream.of(Column.NAME, Column.WIDTH, Column.HEIGHT, Column.SIZE)
                .allMatch(column -> table.cell(row, column).isEmpty());
        boolean caption = row.filledCells() == 1
                && row.cells().stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
        return blank || caption ? "no size is given" : null;
    }
}
