package org.packwright.io.picture;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.io.page.Flow;
import org.packwright.io.page.Page;
import org.packwright.io.page.Panel;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Type;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.cutting.Pattern;

/**
 * A layout on a single page: a heading, the sheets at one scale, and the parts list.
 *
 * @param scale points for each unit of length
 */
public record Poster(Page page, double scale) {
    private static final double WIDTH = 900;
    private static final double MARGIN = 20;
    private static final double TALLEST_SHEET = 900;
    private static final int MOST_ACROSS = 4;

    private static final int MOST_ZOOMABLE_LABELS = 50_000;
    private static final int MOST_ZOOMABLE_ROWS = 2000;
    private static final int MOST_LEGIBLE_PATTERNS = 60;
    private static final int MOST_LEGIBLE_DETAILS = 12;
    private static final int MOST_LEGIBLE_ROWS = 1000;

    /** For vector formats. Every sheet is drawn, since a machine may cut from the file. */
    public static Poster zoomable(Layout layout) {
        Flow flow = headed(layout);
        List<Sheet> sheets = layout.sheets();
        double scale = commonScale(sheets, flow.width());
        boolean labelled = layout.problem().copies() <= MOST_ZOOMABLE_LABELS;
        long unnumbered = 0;
        for (int index = 0; index < sheets.size(); index++) {
            Sheet sheet = sheets.get(index);
            SheetDrawing drawing = SheetDrawing.zoomable(SheetView.whole(layout, sheet, scale), labelled);
            flow.add(captioned(drawing, layout, new Pattern(sheet, List.of(index))));
            unnumbered += drawing.unnumbered();
        }
        return finish(layout, flow, scale, SheetDrawing.legend(sheets, unnumbered), MOST_ZOOMABLE_ROWS);
    }

    /** For pixels. Identical sheets are drawn once, and small pieces again in magnified details. */
    public static Poster legible(Layout layout) {
        Flow flow = headed(layout);
        List<Pattern> patterns = Pattern.of(layout);
        List<Pattern> shown = patterns.subList(0, Math.min(patterns.size(), MOST_LEGIBLE_PATTERNS));
        List<Sheet> sheets = shown.stream().map(Pattern::sheet).toList();
        double scale = commonScale(sheets, flow.width());
        int detailsLeft = MOST_LEGIBLE_DETAILS;
        long unnumbered = 0;
        for (Pattern pattern : shown) {
            SheetView view = SheetView.whole(layout, pattern.sheet(), scale);
            SheetDrawing drawing = SheetDrawing.legible(view, Optional.empty(), detailsLeft);
            flow.add(captioned(drawing, layout, pattern));
            drawing.details().forEach(flow::add);
            detailsLeft -= drawing.details().size();
            unnumbered += (long) drawing.unnumbered() * pattern.count();
        }
        if (shown.size() < patterns.size()) {
            flow.paragraph(
                    "And " + Measures.count(patterns.size() - shown.size(), "more pattern") + "; the PDF has them all.",
                    Type.HEADING);
        }
        return finish(layout, flow, scale, SheetDrawing.legend(sheets, unnumbered), MOST_LEGIBLE_ROWS);
    }

    private static Flow headed(Layout layout) {
        Flow flow = new Flow(WIDTH, Double.POSITIVE_INFINITY, MARGIN);
        addHeading(layout, flow);
        return flow;
    }

    static void addHeading(Layout layout, Flow flow) {
        flow.paragraph(LayoutSummary.extent(layout), Type.TITLE);
        flow.paragraph(Wording.facts(layout), Type.FAINT.resized(10));
        PartsList.addWarning(layout, flow);
    }

    private static Poster finish(Layout layout, Flow flow, double scale, String legend, int mostRows) {
        if (!legend.isEmpty()) {
            flow.paragraph(legend, Type.FAINT);
        }
        PartsList.unplaced(layout, mostRows).addTo(flow);
        PartsList.all(layout, mostRows, piece -> "").addTo(flow);
        return new Poster(flow.finish().get(0), scale);
    }

    private static Panel captioned(SheetDrawing drawing, Layout layout, Pattern pattern) {
        if (!(layout.problem().goal() instanceof Goal.Sheets)) {
            return drawing.panel();
        }
        String times = pattern.count() > 1 ? "× " + pattern.count() : "";
        return drawing.withCaption(
                        Wording.join(List.of(times, Wording.sheets(pattern), Wording.stockOf(layout, pattern.sheet()))))
                .panel();
    }

    /** Sets as many sheets side by side as keeps the page from growing much taller than wide. */
    private static double commonScale(List<Sheet> sheets, double pageWidth) {
        Size largest = sheets.stream()
                .map(Sheet::size)
                .reduce((one, other) ->
                        new Size(one.width().max(other.width()), one.height().max(other.height())))
                .orElse(new Size(BigDecimal.ONE, BigDecimal.ONE));
        double tallness = largest.height().doubleValue() / largest.width().doubleValue();
        double across = Math.max(
                1,
                Math.min(Math.min(MOST_ACROSS, sheets.size()), Math.round(Math.sqrt(sheets.size() * tallness / 1.5))));
        return SheetDrawing.scaleToFit(largest, (pageWidth + Flow.GUTTER) / across - Flow.GUTTER, TALLEST_SHEET);
    }
}
