package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.packwright.model.Piece;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

/**
 * What sets the table of pieces apart from that of stock, so that one grid serves both.
 *
 * @param template gives a new row all but its lengths
 */
public record TableKind<T>(
        String title,
        List<Attribute<T>> attributes,
        T template,
        Function<Draft, List<Row<T>>> getter,
        BiFunction<Draft, List<Row<T>>, Draft> setter) {

    public static final TableKind<Piece> PIECES =
            new TableKind<>("Pieces", PieceAttributes.ALL, Piece.of(1, 1), Draft::pieces, Draft::withPieces);

    public static final TableKind<Stock> STOCK = new TableKind<>(
            "Stock", StockAttributes.ALL, Stock.of(BigDecimal.ONE, BigDecimal.ONE), Draft::stock, Draft::withStock);

    public List<Row<T>> rows(Draft draft) {
        return getter.apply(draft);
    }

    public Draft withRows(Draft draft, List<Row<T>> rows) {
        return setter.apply(draft, rows);
    }

    /** A row whose lengths are still missing. */
    public Row<T> newRow() {
        Row<T> row = Row.of(template);
        for (Attribute<T> attribute : attributes) {
            row = attribute.kind() == Attribute.Kind.LENGTH ? row.with(attribute, "", Unit.NONE) : row;
        }
        return row;
    }
}
