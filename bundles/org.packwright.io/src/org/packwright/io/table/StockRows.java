package org.packwright.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.StockList;
import org.packwright.io.reading.Reading;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Reads a table as stock sheets. */
final class StockRows {
    private static final Set<String> UNLIMITED = Set.of("unlimited", "any", "inf", "∞", "*", "-", "-1");

    private final Table table;
    private final Cells cells;
    private final List<Stock> stock = new ArrayList<>();
    private final Set<BigDecimal> trims = new TreeSet<>();

    private StockRows(Table table, Cells cells) {
        this.table = table;
        this.cells = cells;
    }

    static StockList read(Table table, Reading reading, Unit unit) throws IOException, BadFileException {
        RowWalk.checkColumns(table, Set.of(Column.ROTATE, Column.LOCKED, Column.GRAIN), reading);
        StockRows rows = new StockRows(table, new Cells(table, Survey.of(table, unit, reading)));
        table.scan(new RowWalk(table, reading, rows::add));
        if (unit == Unit.NONE && rows.cells.unit() != Unit.NONE) {
            reading.notice("The stock is in " + rows.cells.unit().symbol()
                    + " and the pieces have no unit, so they count as the same.");
        }
        BigDecimal trim = rows.trims.isEmpty() ? null : Collections.max(rows.trims);
        if (trim != null && rows.trims.size() > 1) {
            reading.notice("The trims differ. The largest, " + Decimals.format(trim)
                    + ", is taken off every edge of every sheet.");
        }
        return new StockList(rows.stock, trim);
    }

    private void add(Row row) {
        BigDecimal width = cells.side(row, Column.WIDTH);
        BigDecimal height = cells.side(row, Column.HEIGHT);
        boolean offcut = Boolean.TRUE.equals(cells.flag(row, Column.OFFCUT))
                || Heading.of(table.cell(row, Column.TYPE)).meaning() == Meaning.OFFCUT;
        stock.add(new Stock(
                cells.text(row, Column.NAME),
                width,
                height,
                count(row, offcut),
                cells.price(row),
                cells.material(row),
                offcut));
        for (int i = 0; i < table.columns().size(); i++) {
            if (table.columns().get(i) == Column.TRIM && !Words.isNothing(row.cell(i))) {
                trims.add(Decimals.notNegative(table.nameOf(i), cells.length(row, i)));
            }
        }
    }

    /** Without a count, new sheets can be bought at will, but an offcut exists once. */
    private @Nullable Integer count(Row row, boolean offcut) {
        if (UNLIMITED.contains(table.cell(row, Column.QUANTITY).toLowerCase(Locale.ROOT))) {
            return null;
        }
        Long count = cells.count(row);
        if (count == null) {
            return offcut ? Integer.valueOf(1) : null;
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }
}
