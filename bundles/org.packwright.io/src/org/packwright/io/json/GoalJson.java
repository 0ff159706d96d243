package org.packwright.io.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Stock;
import org.packwright.model.text.Decimals;

/** A goal as JSON. */
final class GoalJson {
    private GoalJson() {}

    static void write(JsonOutput out, Goal goal) throws IOException {
        if (goal instanceof Goal.Box box) {
            out.text("type", "box");
            out.decimal("max-width", box.maxWidth());
            out.decimal("max-height", box.maxHeight());
            out.decimal("max-aspect", box.maxAspect());
            out.flag("square", box.square());
            out.flag("power-of-two", box.powerOfTwo());
        } else if (goal instanceof Goal.Strip strip) {
            out.text("type", "strip");
            out.decimal("width", strip.width());
        } else if (goal instanceof Goal.Sheets sheets) {
            out.text("type", "sheets");
            out.flag("guillotine", sheets.guillotine());
            out.rows("stock", sheets.stock(), StockJson::write);
        }
    }

    static Goal read(JsonInput in) throws IOException {
        String type = null;
        BigDecimal maxWidth = null;
        BigDecimal maxHeight = null;
        BigDecimal maxAspect = null;
        BigDecimal width = null;
        boolean square = false;
        boolean powerOfTwo = false;
        boolean guillotine = false;
        List<Stock> stock = null;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "type" -> type = in.text();
                case "max-width" -> maxWidth = in.decimal();
                case "max-height" -> maxHeight = in.decimal();
                case "max-aspect" -> maxAspect = in.decimal();
                case "square" -> square = in.flag();
                case "power-of-two" -> powerOfTwo = in.flag();
                case "width" -> width = in.decimal();
                case "guillotine" -> guillotine = in.flag();
                case "stock" -> stock = in.list(StockJson::read);
                default -> in.skip();
            }
        }
        String kind = JsonInput.required("the goal's type", type);
        return switch (kind) {
            case "box" -> new Goal.Box(maxWidth, maxHeight, maxAspect, square, powerOfTwo);
            case "strip" -> new Goal.Strip(JsonInput.required("the strip's width", width));
            case "sheets" -> new Goal.Sheets(JsonInput.required("stock", stock), guillotine);
            default ->
                throw new InvalidValueException(
                        "the goal's type", "must be box, strip or sheets, but is " + Decimals.quote(kind));
        };
    }
}
