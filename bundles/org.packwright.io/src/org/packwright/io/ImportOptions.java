package org.packwright.io;

import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.table.Headers;
import org.packwright.model.Unit;

/**
 * Settles what a file leaves open. Whatever is null or empty is worked out from the file.
 *
 * @param columns what each column of a table holds, from the left
 * @param decimal how to read a number such as {@code 1,200}
 * @param material the only material to keep, with or without its thickness
 * @param unit of the numbers that have none; all others are converted to it
 */
public record ImportOptions(
        List<Column> columns,
        @Nullable DecimalMark decimal,
        @Nullable Charset encoding,
        String material,
        Unit unit) {

    public static final ImportOptions DEFAULT = new ImportOptions(List.of(), null, null, "", Unit.NONE);

    public ImportOptions {
        columns = List.copyOf(columns);
    }

    public ImportOptions withColumns(List<Column> newColumns) {
        return new ImportOptions(newColumns, decimal, encoding, material, unit);
    }

    /**
     * Takes the columns from a list such as {@code name,length,width,-,qty}, in which any word that a header may hold
     * will do and {@code -} skips a column. Throws {@link org.packwright.model.InvalidValueException} for other words.
     */
    public ImportOptions withColumns(String names) {
        return withColumns(Headers.parse(names));
    }

    public ImportOptions withDecimal(@Nullable DecimalMark newDecimal) {
        return new ImportOptions(columns, newDecimal, encoding, material, unit);
    }

    public ImportOptions withEncoding(@Nullable Charset newEncoding) {
        return new ImportOptions(columns, decimal, newEncoding, material, unit);
    }

    public ImportOptions withMaterial(String newMaterial) {
        return new ImportOptions(columns, decimal, encoding, newMaterial, unit);
    }

    public ImportOptions withUnit(Unit newUnit) {
        return new ImportOptions(columns, decimal, encoding, material, newUnit);
    }
}
