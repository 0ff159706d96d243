package org.packwright.cli.options;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.text.Lengths;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Size;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Reads stock as it is written on the command line, such as {@code 2440x1220:3:price=42.50:material=Oak}. */
final class StockArgument {
    private static final String PRICE = "price=";
    private static final String MATERIAL = "material=";

    private StockArgument() {}

    static Stock sheet(String text, Unit unit) {
        return parse("--sheet", text, unit, false);
    }

    static Stock offcut(String text, Unit unit) {
        Stock offcut = parse("--offcut", text, unit, true);
        return offcut.count() == null ? offcut.withCount(1) : offcut;
    }

    static String sizeOf(String text) {
        return text.split(":", 2)[0];
    }

    private static Stock parse(String option, String text, Unit unit, boolean offcut) {
        try {
            return parse(List.of(text.split(":", -1)), unit, offcut);
        } catch (InvalidValueException e) {
            throw new UsageException(option + " " + Decimals.quote(text) + ": " + e.getMessage());
        }
    }

    private static Stock parse(List<String> parts, Unit unit, boolean offcut) {
        Size size = Lengths.parseSize("size", parts.get(0), unit);
        Integer count = null;
        BigDecimal price = null;
        String material = "";
        for (String part : parts.subList(1, parts.size())) {
            if (part.startsWith(PRICE)) {
                price = Decimals.parse("price", part.substring(PRICE.length()));
            } else if (part.startsWith(MATERIAL)) {
                material = part.substring(MATERIAL.length()).strip();
            } else if (count == null && !part.contains("=")) {
                count = Decimals.parseInt("count", part);
            } else {
                throw new InvalidValueException(Decimals.quote(part), "is neither price=P nor material=NAME");
            }
        }
        return new Stock("", size.width(), size.height(), count, price, material, offcut);
    }
}
