package org.packwright.ui.drawing;

import java.util.List;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Layout;
import org.packwright.model.cutting.Pattern;

/** A layout made ready to show. Making one takes time in proportion to the layout, so it is not for the UI thread. */
public final class Drawing {
    private final Layout layout;
    private final Pictures pictures;
    private final List<SheetDrawing> sheets;
    private final double efficiency;
    private final String extent;
    private final String waste;

    private Drawing(Layout layout, Pictures pictures) {
        this.layout = layout;
        this.pictures = pictures;
        sheets = Pattern.of(layout).stream()
                .map(pattern -> new SheetDrawing(layout, pattern))
                .toList();
        efficiency = layout.efficiency();
        extent = LayoutSummary.extent(layout);
        waste = measures().area(layout.area().subtract(layout.placedArea()));
    }

    public static Drawing of(Layout layout) {
        return new Drawing(layout, new Pictures(layout.problem().pieces()));
    }

    /** Another layout of the same problem, without decoding its pictures again. */
    public Drawing next(Layout other) {
        return new Drawing(other, pictures);
    }

    public Layout layout() {
        return layout;
    }

    public double efficiency() {
        return efficiency;
    }

    /** The size of the box, or the number and size of the sheets. */
    public String extent() {
        return extent;
    }

    public String waste() {
        return waste;
    }

    Measures measures() {
        return new Measures(layout.problem().unit());
    }

    Pictures pictures() {
        return pictures;
    }

    /** Identical sheets are listed once. */
    List<SheetDrawing> sheets() {
        return sheets;
    }
}
