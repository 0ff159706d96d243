package org.packwright.io.json;

import java.io.IOException;
import java.math.BigDecimal;
import org.packwright.model.Stock;

/** A size of stock sheet as JSON, without the keys that have their default. */
public final class StockJson {
    private StockJson() {}

    public static void write(JsonOutput out, Stock stock) throws IOException {
        out.textUnlessEmpty("name", stock.name());
        out.decimal("width", stock.width());
        out.decimal("height", stock.height());
        Integer count = stock.count();
        if (count != null) {
            out.number("count", count);
        }
        out.decimal("price", stock.price());
        out.textUnlessEmpty("material", stock.material());
        if (stock.offcut()) {
            out.flag("offcut", true);
        }
    }

    public static Stock read(JsonInput in) throws IOException {
        String name = "";
        BigDecimal width = null;
        BigDecimal height = null;
        Integer count = null;
        BigDecimal price = null;
        String material = "";
        boolean offcut = false;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "name" -> name = in.text();
                case "width" -> width = in.decimal();
                case "height" -> height = in.decimal();
                case "count" -> count = in.integer();
                case "price" -> price = in.decimal();
                case "material" -> material = in.text();
                case "offcut" -> offcut = in.flag();
                default -> in.skip();
            }
        }
        return new Stock(
                name,
                JsonInput.required("width", width),
                JsonInput.required("height", height),
                count,
                price,
                material,
                offcut);
    }
}
