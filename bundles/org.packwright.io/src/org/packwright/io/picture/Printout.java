package org.packwright.io.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.page.Flow;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.Panel;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Table;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Sheet;
import org.packwright.model.Unit;
import org.packwright.model.cutting.CuttingPlan;

/** A layout on paper: a cutting plan for stock sheets, and otherwise the drawing and its parts list. */
public final class Printout {
    static final int MOST_ROWS = 20_000;
    static final int MOST_DETAILS = 300;
    private static final double MARGIN = 40;
    private static final double LEGEND_HEIGHT = 14;

    /** Upright, in points. */
    private enum Paper {
        A4(595.28, 841.89),
        LETTER(612, 792);

        private final double width;
        private final double height;

        Paper(double width, double height) {
            this.width = width;
            this.height = height;
        }
    }

    private Printout() {}

    /** On Letter paper for inches and feet, and otherwise on A4. */
    public static List<Page> pages(Layout layout) {
        Unit unit = layout.problem().unit();
        Paper paper = unit == Unit.INCH || unit == Unit.FOOT ? Paper.LETTER : Paper.A4;
        List<Page> pages = layout.problem().goal() instanceof Goal.Sheets ? plan(layout, paper) : box(layout, paper);
        String footer = Wording.join(List.of("Packwright", LayoutSummary.extent(layout)));
        return IntStream.range(0, pages.size())
                .mapToObj(index -> withFooter(pages.get(index), footer, "Page " + (index + 1) + " of " + pages.size()))
                .toList();
    }

    private static List<Page> plan(Layout layout, Paper paper) {
        Flow flow = new Flow(paper.width, paper.height, MARGIN);
        CuttingPlan plan = CuttingPlan.of(layout);
        new PlanSummary(layout, plan).addTo(flow);
        for (int index = 0; index < plan.entries().size(); index++) {
            flow.newPage();
            new PatternPage(layout, plan.entries().get(index), index + 1)
                    .addTo(flow, plan.entries().size());
        }
        return flow.finish();
    }

    private static List<Page> box(Layout layout, Paper paper) {
        Sheet sheet = layout.sheets().get(0);
        boolean wide =
                sheet.size().width().doubleValue() > 1.2 * sheet.size().height().doubleValue();
        Flow flow = wide ? new Flow(paper.height, paper.width, MARGIN) : new Flow(paper.width, paper.height, MARGIN);
        Poster.addHeading(layout, flow);
        Table parts = PartsList.all(layout, MOST_ROWS, piece -> "");
        double room = flow.roomBelow() - LEGEND_HEIGHT;
        double partsHeight = flow.heightOf(parts::addTo);
        boolean onePage = partsHeight < room / 3;
        double scale = SheetDrawing.scaleToFit(sheet.size(), flow.width(), onePage ? room - partsHeight : room);
        SheetDrawing drawing =
                SheetDrawing.legible(SheetView.whole(layout, sheet, scale), Optional.empty(), MOST_DETAILS);
        flow.add(drawing.panel());
        String legend = SheetDrawing.legend(layout.sheets(), drawing.unnumbered());
        if (!legend.isEmpty()) {
            flow.paragraph(legend, Type.FAINT);
        }
        drawing.details().forEach(flow::add);
        parts.addTo(flow);
        return flow.finish();
    }

    private static Page withFooter(Page page, String left, String right) {
        Type type = Type.FAINT.resized(7.5);
        double width = page.width() - 2 * MARGIN;
        List<Mark> marks = List.of(
                Text.note(left, type, 0, 0, Text.Anchor.START), Text.note(right, type, width, 0, Text.Anchor.END));
        return page.with(new Page.Placed(Panel.of(width, 0, marks), MARGIN, page.height() - MARGIN + 2 * type.size()));
    }
}
