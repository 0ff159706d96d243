package org.packwright.io.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.io.page.Flow;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Panel;
import org.packwright.io.page.Table;
import org.packwright.io.page.Table.Column;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import org.packwright.model.cutting.CuttingPlan;
import org.packwright.model.cutting.StockUse;

/** The first page of a cutting plan: what to buy, what it costs, and which parts come of it. */
final class PlanSummary {
    private static final Type FIGURE = Type.TITLE.resized(14);
    private static final double FIGURE_HEIGHT = 36;
    private static final double FIGURE_SPACING = 12;

    private final Layout layout;
    private final CuttingPlan plan;
    private final Measures measures;

    PlanSummary(Layout layout, CuttingPlan plan) {
        this.layout = layout;
        this.plan = plan;
        this.measures = new Measures(layout.problem().unit());
    }

    void addTo(Flow flow) {
        flow.paragraph("Cutting plan", Type.TITLE.resized(20));
        flow.paragraph(facts(), Type.FAINT.resized(10));
        PartsList.addWarning(layout, flow);
        flow.skip(FIGURE_SPACING);
        addFigures(flow);
        PartsList.unplaced(layout, Printout.MOST_ROWS).addTo(flow);
        stockTable("Sheets to buy", false).addTo(flow);
        stockTable("Owned offcuts to use", true).addBeside(flow);
        Map<Integer, SortedSet<Integer>> patterns = patternsByPiece();
        IntFunction<String> patternsOf =
                piece -> Wording.ranges(List.copyOf(patterns.getOrDefault(piece, Collections.emptySortedSet())));
        PartsList.all(layout, Printout.MOST_ROWS, patternsOf).addTo(flow);
    }

    private String facts() {
        Problem problem = layout.problem();
        List<String> facts = new ArrayList<>();
        facts.add(Measures.count(problem.copies() - LayoutSummary.unplacedCopies(layout), "part") + " from "
                + Measures.count(layout.sheets().size(), "sheet") + " in "
                + Measures.count(plan.entries().size(), "pattern"));
        facts.addAll(Wording.spacing(problem));
        facts.add(
                problem.goal() instanceof Goal.Sheets goal && goal.guillotine()
                        ? "cuts from edge to edge"
                        : "free cuts");
        return Wording.join(facts);
    }

    private void addFigures(Flow flow) {
        flow.add(figure("Sheets to buy", Integer.toString(plan.sheetsToBuy())));
        plan.cost().ifPresent(cost -> flow.add(figure("Cost", money(cost))));
        flow.add(figure("Yield", Measures.percent(plan.efficiency())));
        flow.add(figure("Waste", measures.area(layout.area().subtract(layout.placedArea()))));
        if (plan.cutCount() > 0) {
            flow.add(figure("Cuts", Long.toString(plan.cutCount())));
        }
        flow.add(figure("Cut length", measures.distance(plan.cutLength())));
    }

    private static Panel figure(String name, String value) {
        List<Mark> marks = List.of(
                Text.note(name, Type.FAINT, 0, Type.FAINT.size(), Text.Anchor.START),
                Text.note(value, FIGURE, 0, Type.FAINT.lineHeight() + FIGURE.size(), Text.Anchor.START));
        return Panel.of(
                Math.max(Type.FAINT.widthOf(name), FIGURE.widthOf(value)) + FIGURE_SPACING, FIGURE_HEIGHT, marks);
    }

    private Table stockTable(String title, boolean owned) {
        Table table = new Table(
                title,
                Column.number("Qty"),
                Column.number(Wording.header("Size", measures.unit())),
                Column.text("Material"),
                Column.text("Name"),
                Column.number("Price"),
                Column.number("Cost"));
        for (StockUse use : plan.stock()) {
            Stock stock = use.stock();
            BigDecimal price = stock.price();
            if (stock.offcut() == owned) {
                table.add(
                        Integer.toString(use.sheets()),
                        measures.numbers(stock.size()),
                        use.material(),
                        stock.name(),
                        price == null || owned ? "" : money(price),
                        use.cost().map(PlanSummary::money).orElse(""));
            }
        }
        return table;
    }

    private Map<Integer, SortedSet<Integer>> patternsByPiece() {
        Map<Integer, SortedSet<Integer>> patterns = new HashMap<>();
        for (int index = 0; index < plan.entries().size(); index++) {
            for (Placement placement :
                    plan.entries().get(index).pattern().sheet().placements()) {
                patterns.computeIfAbsent(placement.piece(), piece -> new TreeSet<>())
                        .add(index);
            }
        }
        return patterns;
    }

    /** Prices carry no currency. */
    private static String money(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
}
