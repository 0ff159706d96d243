package org.packwright.io.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Flow;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Panel;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Table;
import org.packwright.io.page.Table.Column;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.cutting.Cut;
import org.packwright.model.cutting.CuttingPlan;
import org.packwright.model.cutting.Direction;
import org.packwright.model.cutting.Pattern;
import org.packwright.model.cutting.Region;
import org.packwright.model.cutting.SheetPlan;

/** The page of a cutting plan for one pattern: the drawing, its parts, the cuts in order, and the offcuts. */
final class PatternPage {
    private static final double USUAL_HEIGHT = 420;
    /** The drawing shrinks down to this share if its tables then fit on the page. Otherwise they run on overleaf. */
    private static final double LEAST_SHRINKING = 0.7;

    private static final double NOTES_HEIGHT = 42;
    private static final double GRAIN_ARROW = 60;
    private static final double ARROWHEAD = 3;

    private final Layout layout;
    private final Pattern pattern;
    private final Sheet sheet;
    private final SheetPlan plan;
    private final int number;
    private final Measures measures;

    PatternPage(Layout layout, CuttingPlan.Entry entry, int number) {
        this.layout = layout;
        this.pattern = entry.pattern();
        this.sheet = pattern.sheet();
        this.plan = entry.plan();
        this.number = number;
        this.measures = new Measures(layout.problem().unit());
    }

    void addTo(Flow flow, int patternCount) {
        addHeading(flow, "Pattern " + number + " of " + patternCount);
        Table parts = PartsList.onSheet(layout, sheet, pattern.count());
        Table offcuts = offcuts();
        Table steps = plan.cuts().isEmpty() ? positions() : cuts();
        Consumer<Flow> tables = target -> {
            parts.addTo(target);
            offcuts.addBeside(target);
            steps.addTo(target);
        };
        double room = flow.roomBelow() - NOTES_HEIGHT - flow.heightOf(tables);
        double scale = SheetDrawing.scaleToFit(sheet.size(), flow.width(), Math.max(room, USUAL_HEIGHT));
        double onePageScale = SheetDrawing.scaleToFit(sheet.size(), flow.width(), room);
        addDrawing(flow, onePageScale >= scale * LEAST_SHRINKING ? onePageScale : scale);
        tables.accept(flow);
    }

    private void addDrawing(Flow flow, double scale) {
        SheetView view = SheetView.whole(layout, sheet, scale);
        SheetDrawing drawing = SheetDrawing.legible(view, Optional.of(plan), Printout.MOST_DETAILS);
        flow.add(drawing.panel());
        flow.skip(0);
        if (sheet.placements().stream().anyMatch(placement -> PartsList.hasGrain(layout, placement))) {
            flow.add(grainArrow());
        }
        String notes = instructions() + " " + SheetDrawing.legend(List.of(sheet), drawing.unnumbered());
        flow.paragraph(notes.strip(), Type.FAINT.resized(7.5));
        drawing.details().forEach(flow::add);
    }

    private void addHeading(Flow flow, String title) {
        List<Mark> marks = List.of(
                Text.note(title, Type.TITLE, 0, Type.TITLE.size(), Text.Anchor.START),
                Text.note(
                        "× " + pattern.count(),
                        Type.TITLE.resized(22),
                        flow.width(),
                        Type.TITLE.size(),
                        Text.Anchor.END));
        flow.add(Panel.of(flow.width(), Type.TITLE.lineHeight() + 2, marks));
        flow.paragraph(
                Wording.join(List.of(measures.size(sheet.size()), Wording.stockOf(layout, sheet))),
                Type.BODY.resized(10.5));
        double yield = new Layout(layout.problem(), List.of(sheet), List.of(), layout.provenance()).efficiency();
        List<String> facts = new ArrayList<>(List.of(
                Wording.sheets(pattern),
                Measures.count(sheet.placements().size(), "part"),
                "yield " + Measures.percent(yield),
                "cut length " + measures.distance(plan.cutLength())));
        facts.addAll(Wording.spacing(layout.problem()));
        flow.paragraph(Wording.join(facts), Type.FAINT);
    }

    private String instructions() {
        String origin = "x and y count from the bottom left corner of the sheet.";
        return plan.cuts().isEmpty()
                ? origin
                : "Cut in the order of the round numbers. The fence is the width left between the named edge of the panel and the blade. "
                        + origin;
    }

    private static Panel grainArrow() {
        double middle = Type.BODY.lineHeight() / 2;
        Path2D arrow = new Path2D.Double(new Line2D.Double(0, middle, GRAIN_ARROW, middle));
        for (double tip : new double[] {0, GRAIN_ARROW}) {
            double base = tip == 0 ? 2 * ARROWHEAD : tip - 2 * ARROWHEAD;
            arrow.moveTo(base, middle - ARROWHEAD);
            arrow.lineTo(tip, middle);
            arrow.lineTo(base, middle + ARROWHEAD);
        }
        Text word = Text.note("Grain", Type.BODY, GRAIN_ARROW + 6, Type.BODY.size(), Text.Anchor.START);
        return Panel.of(
                word.bounds().getMaxX(),
                Type.BODY.lineHeight() + 4,
                List.of(new Mark.Stroke(Layer.NOTES, arrow, Palette.TEXT, 0.8), word));
    }

    private Table cuts() {
        Table table = new Table(
                "Cuts for pattern " + number,
                Column.number("Cut"),
                Column.number(Wording.header("Panel", measures.unit())),
                Column.text("From"),
                Column.text("Direction"),
                Column.number("Fence"),
                Column.text("Edge"),
                Column.text("Kerf starts at"),
                Column.text("Gives"));
        for (Cut cut : plan.cuts()) {
            boolean vertical = cut.direction() == Direction.VERTICAL;
            table.add(
                    Integer.toString(cut.number()),
                    measures.numbers(cut.panel().size()),
                    cut.source() == 0 ? "sheet" : "cut " + cut.source(),
                    vertical ? "vertical" : "horizontal",
                    measures.number(cut.fence()),
                    fenceEdge(cut),
                    (vertical ? "x = " : "y = ") + measures.number(cut.position()),
                    outcome(cut));
        }
        return table;
    }

    private static String fenceEdge(Cut cut) {
        if (cut.direction() == Direction.VERTICAL) {
            return cut.kept().left().equals(cut.panel().left()) ? "left" : "right";
        }
        return cut.kept().bottom().equals(cut.panel().bottom()) ? "bottom" : "top";
    }

    private String outcome(Cut cut) {
        Map<Integer, Long> copies = cut.finished().stream()
                .collect(Collectors.groupingBy(
                        index -> sheet.placements().get(index).piece(), TreeMap::new, Collectors.counting()));
        Stream<String> parts = copies.entrySet().stream()
                .map(entry -> PieceLabels.title(layout, entry.getKey()) + (entry.getValue() > 1 ? " (twice)" : ""));
        return Stream.concat(cut.trim() ? Stream.of("(trim)") : Stream.of(), parts)
                .collect(Collectors.joining(", "));
    }

    /** Without cuts to follow, each part is marked out from its corner. */
    private Table positions() {
        Table table = new Table(
                "Positions on pattern " + number,
                Column.number("No."),
                Column.number(Wording.header("x", measures.unit())),
                Column.number(Wording.header("y", measures.unit())),
                Column.number("As placed"));
        sheet.placements().stream()
                .sorted(Comparator.comparingInt(Placement::piece)
                        .thenComparing(Placement::x)
                        .thenComparing(Placement::y))
                .forEach(placement -> table.add(
                        PieceLabels.number(placement.piece()),
                        measures.number(placement.x()),
                        measures.number(placement.y()),
                        measures.numbers(layout.sizeOf(placement))));
        return table;
    }

    private Table offcuts() {
        Table table = new Table(
                "Offcuts to keep",
                Column.number(Wording.header("Size", measures.unit())),
                Column.number("x"),
                Column.number("y"));
        for (Region offcut : plan.offcuts()) {
            table.add(
                    measures.numbers(offcut.size()), measures.number(offcut.left()), measures.number(offcut.bottom()));
        }
        return table;
    }
}
