package org.packwright.io.drawing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/**
 * The size of a drawing's user units.
 *
 * @param width of the view, in user units; percentages refer to it
 */
record Page(Unit unit, double scaleX, double scaleY, double width, double height) {
    private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)\\s*(mm|cm|in|pt|pc|px|)");
    private static final Pattern PERCENTAGE = Pattern.compile("-?\\d{0,9}\\.?\\d{1,20}%");
    private static final double PIXELS_PER_INCH = 96;
    private static final double DEFAULT_SIDE = 100;

    /** A side of the page in CSS pixels, or 0 if it is not given. */
    private record Side(double pixels, String symbol) {
        static Side of(String text) {
            Matcher length = LENGTH.matcher(text.length() > 80 ? "" : text.toLowerCase(Locale.ROOT));
            if (!length.matches()) {
                return new Side(0, "");
            }
            return new Side(Double.parseDouble(length.group(1)) * pixelsPer(length.group(2)), length.group(2));
        }
    }

    /** @param wanted the unit to convert to, which is also that of a drawing that names none */
    static Page of(Element root, Unit wanted) {
        Side width = Side.of(root.get("width"));
        Side height = Side.of(root.get("height"));
        String symbol = width.symbol().isEmpty() ? height.symbol() : width.symbol();
        Unit unit = wanted != Unit.NONE ? wanted : Unit.ofSymbol(symbol).orElse(Unit.MILLIMETRE);
        double perPixel = symbol.isEmpty() ? 1 : 1 / pixelsPer(unit.symbol());
        String[] box = root.get("viewBox").split("[\\s,]+");
        double boxWidth = box.length == 4 ? Side.of(box[2]).pixels() : 0;
        double boxHeight = box.length == 4 ? Side.of(box[3]).pixels() : 0;
        if (boxWidth == 0 || boxHeight == 0) {
            return new Page(
                    unit,
                    perPixel,
                    perPixel,
                    orElse(width.pixels(), DEFAULT_SIDE),
                    orElse(height.pixels(), DEFAULT_SIDE));
        }
        double alongX = orElse(width.pixels() / boxWidth, orElse(height.pixels() / boxHeight, 1));
        double alongY = orElse(height.pixels() / boxHeight, alongX);
        String fitting = root.get("preserveAspectRatio");
        if (!fitting.equals("none")) {
            alongX = fitting.endsWith("slice") ? Math.max(alongX, alongY) : Math.min(alongX, alongY);
            alongY = alongX;
        }
        return new Page(unit, alongX * perPixel, alongY * perPixel, boxWidth, boxHeight);
    }

    /** Turns the percentages of shapes into user units, or they would refer to the view box of their piece. */
    void resolvePercentages(Element parent) {
        for (Element child : parent.children()) {
            if (Allowed.SHAPES.contains(child.tag())
                    || child.tag().equals("defs")
                    || child.tag().equals("text")) {
                child.attributes().replaceAll(this::resolved);
                if (!child.tag().equals("svg")) {
                    resolvePercentages(child);
                }
            }
        }
    }

    private String resolved(String attribute, String value) {
        double whole = switch (attribute) {
            case "x", "x1", "x2", "cx", "rx", "width" -> width;
            case "y", "y1", "y2", "cy", "ry", "height" -> height;
            case "r", "stroke-width" -> Math.hypot(width, height) / Math.sqrt(2);
            default -> 0;
        };
        if (whole == 0 || !PERCENTAGE.matcher(value).matches()) {
            return value;
        }
        return Decimals.format(whole * Double.parseDouble(value.replace("%", "")) / 100);
    }

    private static double orElse(double value, double fallback) {
        return value > 0 ? value : fallback;
    }

    private static double pixelsPer(String symbol) {
        return switch (symbol) {
            case "pt" -> PIXELS_PER_INCH / 72;
            case "pc" -> PIXELS_PER_INCH / 6;
            default ->
                Unit.ofSymbol(symbol)
                        .flatMap(Unit::millimetres)
                        .map(length -> length.doubleValue() / 25.4 * PIXELS_PER_INCH)
                        .orElse(1.0);
        };
    }
}
