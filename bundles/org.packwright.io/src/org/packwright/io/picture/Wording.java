package org.packwright.io.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Problem;
import org.packwright.model.Sheet;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.model.Unit;
import org.packwright.model.cutting.Pattern;

/** Phrases that the picture and the printed plan share. */
final class Wording {
    private Wording() {}

    /** Such as {@code 12 pieces · efficiency 99.46 % · gap 2 mm}. */
    static String facts(Layout layout) {
        Problem problem = layout.problem();
        List<String> facts = new ArrayList<>();
        facts.add(Measures.count(problem.copies() - LayoutSummary.unplacedCopies(layout), "piece"));
        facts.add("efficiency " + Measures.percent(layout.efficiency()));
        if (layout.provenance().stopReason() == StopReason.OPTIMAL) {
            facts.add("optimal");
        }
        facts.add("waste " + new Measures(problem.unit()).area(layout.area().subtract(layout.placedArea())));
        facts.addAll(spacing(problem));
        return join(facts);
    }

    /** The gap and the margin where there are any, in the words of the trade. */
    static List<String> spacing(Problem problem) {
        Measures measures = new Measures(problem.unit());
        boolean sawn = problem.goal() instanceof Goal.Sheets;
        List<String> facts = new ArrayList<>();
        if (problem.gap().signum() > 0) {
            facts.add((sawn ? "kerf " : "gap ") + measures.length(problem.gap()));
        }
        if (problem.margin().signum() > 0) {
            facts.add((sawn ? "trim " : "margin ") + measures.length(problem.margin()));
        }
        return facts;
    }

    /** Such as {@code Sheets 2–4, 7}. */
    static String sheets(Pattern pattern) {
        return (pattern.count() == 1 ? "Sheet " : "Sheets ") + ranges(pattern.indexes());
    }

    /** The stock's name and material, and whether it is owned; empty if there is nothing to say. */
    static String stockOf(Layout layout, Sheet sheet) {
        if (!(layout.problem().goal() instanceof Goal.Sheets goal)) {
            return "";
        }
        Stock stock = goal.stock().get(sheet.stock());
        String material = stock.material().isEmpty() && !sheet.placements().isEmpty()
                ? layout.pieceOf(sheet.placements().get(0)).material()
                : stock.material();
        return join(List.of(stock.name(), material, stock.offcut() ? "owned offcut" : ""));
    }

    /** Rising indexes as numbers from 1, with runs drawn together. */
    static String ranges(List<Integer> indexes) {
        StringJoiner ranges = new StringJoiner(", ");
        int first = 0;
        for (int last = 0; last < indexes.size(); last++) {
            if (last + 1 == indexes.size() || indexes.get(last + 1) != indexes.get(last) + 1) {
                ranges.add((first < last ? indexes.get(first) + 1 + "–" : "") + (indexes.get(last) + 1));
                first = last + 1;
            }
        }
        return ranges.toString();
    }

    /** A column's header with the unit of its lengths. */
    static String header(String name, Unit unit) {
        return unit == Unit.NONE ? name : name + " (" + unit.symbol() + ")";
    }

    static String join(List<String> phrases) {
        return phrases.stream().filter(phrase -> !phrase.isBlank()).distinct().collect(Collectors.joining(" · "));
    }
}
