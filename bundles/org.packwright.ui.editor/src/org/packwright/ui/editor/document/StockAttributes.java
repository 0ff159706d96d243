package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.text.Lengths;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import org.packwright.ui.Optionals;

/** The columns of the table of stock sheets. */
final class StockAttributes {
    static final List<Attribute<Stock>> ALL = List.of(
            Attribute.text("Name", Stock::name, (stock, name) -> labelled(stock, name, stock.material())),
            Attribute.length("Width", Stock::width, (stock, width) -> resized(stock, width, stock.height())),
            Attribute.length("Height", Stock::height, (stock, height) -> resized(stock, stock.width(), height)),
            new Attribute<>(
                    "Count",
                    Attribute.Kind.NUMBER,
                    "any",
                    stock -> Objects.toString(stock.count(), ""),
                    (stock, text, unit) -> stock.withCount(text.isEmpty() ? null : Decimals.parseInt("count", text)),
                    Comparator.comparing(stock -> Objects.requireNonNullElse(stock.count(), Integer.MAX_VALUE))),
            new Attribute<>(
                    "Price",
                    Attribute.Kind.NUMBER,
                    "",
                    stock -> price(stock).map(Decimals::format).orElse(""),
                    (stock, text, unit) -> priced(
                            stock, text.isEmpty() ? null : Lengths.parse("price", text, Unit.NONE), stock.offcut()),
                    Comparator.comparing(stock -> price(stock).orElse(BigDecimal.ZERO))),
            Attribute.text("Material", Stock::material, (stock, material) -> labelled(stock, stock.name(), material)),
            new Attribute<>(
                    "Offcut",
                    Attribute.Kind.ANSWER,
                    Attribute.NO,
                    stock -> stock.offcut() ? Attribute.YES : "",
                    (stock, text, unit) ->
                            priced(stock, stock.price(), !text.isEmpty() && Attribute.isYes("offcut", text)),
                    Comparator.comparing(Stock::offcut)));

    private StockAttributes() {}

    private static Optional<BigDecimal> price(Stock stock) {
        return Optionals.of(stock.price());
    }

    private static Stock labelled(Stock stock, String name, String material) {
        return new Stock(name, stock.width(), stock.height(), stock.count(), stock.price(), material, stock.offcut());
    }

    private static Stock resized(Stock stock, BigDecimal width, BigDecimal height) {
        return new Stock(stock.name(), width, height, stock.count(), stock.price(), stock.material(), stock.offcut());
    }

    private static Stock priced(Stock stock, @Nullable BigDecimal price, boolean offcut) {
        return new Stock(stock.name(), stock.width(), stock.height(), stock.count(), price, stock.material(), offcut);
    }
}
