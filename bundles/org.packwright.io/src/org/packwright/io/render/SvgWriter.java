package org.packwright.io.render;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Markup;
import org.packwright.io.page.Layer;
import org.packwright.io.picture.Poster;
import org.packwright.model.Layout;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Writes a layout as SVG at true size: a user unit is the set's unit of length. */
public final class SvgWriter {
    /** Bare numbers have no true size, so their picture gets a size that suits a screen. */
    private static final double PIXELS_PER_POINT = 4.0 / 3;

    private SvgWriter() {}

    public static void write(Layout layout, OutputStream stream) throws IOException {
        Poster poster = Poster.zoomable(layout);
        TrueSize trueSize = new TrueSize(poster.scale());
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        BigDecimal width = trueSize.origin(poster.page().width());
        BigDecimal height = trueSize.origin(poster.page().height());
        Unit unit = layout.problem().unit();
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
                     xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
                """);
        out.write("     width=\"" + outer(width, unit, trueSize) + "\" height=\"" + outer(height, unit, trueSize)
                + "\" viewBox=\"0 0 " + Decimals.format(width) + " " + Decimals.format(height)
                + "\" style=\"background:#fff\">\n");
        out.write("<desc>" + Markup.escape(LayoutSummary.line(layout)) + "</desc>\n");
        for (Layer layer : Layer.values()) {
            new SvgLayer(out, trueSize, layer).write(poster.page());
        }
        out.write("</svg>\n");
        out.flush();
    }

    /** SVG knows neither metres nor feet. */
    private static String outer(BigDecimal length, Unit unit, TrueSize trueSize) {
        return switch (unit) {
            case NONE -> Long.toString(Math.round(length.doubleValue() * trueSize.scale() * PIXELS_PER_POINT));
            case METRE -> Decimals.format(length.movePointRight(3)) + "mm";
            case FOOT -> Decimals.format(length.multiply(BigDecimal.valueOf(12))) + "in";
            case MILLIMETRE, CENTIMETRE, INCH, PIXEL -> Decimals.format(length) + unit.symbol();
        };
    }
}
