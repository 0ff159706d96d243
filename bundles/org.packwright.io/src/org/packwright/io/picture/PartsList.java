package org.packwright.io.picture;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Flow;
import org.packwright.io.page.Table;
import org.packwright.io.page.Table.Column;
import org.packwright.io.page.Type;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Unplaced;

/** The tables that tell what the numbers in a drawing stand for. */
final class PartsList {
    private PartsList() {}

    /**
     * Every piece of the set.
     *
     * @param patternsOf words on which patterns the piece of an index lies
     */
    static Table all(Layout layout, int mostRows, IntFunction<String> patternsOf) {
        List<Piece> pieces = layout.problem().pieces();
        Table table = table(limited("Parts", pieces.size(), mostRows), layout, "Material", "Patterns");
        for (int index = 0; index < Math.min(mostRows, pieces.size()); index++) {
            Piece piece = pieces.get(index);
            addRow(table, layout, index, piece.quantity(), piece.material(), patternsOf.apply(index));
        }
        return table;
    }

    /** The pieces on one sheet, with the number of their copies there. */
    static Table onSheet(Layout layout, Sheet sheet, int sheetCount) {
        Map<Integer, List<Placement>> copies = sheet.placements().stream()
                .collect(Collectors.groupingBy(Placement::piece, TreeMap::new, Collectors.toList()));
        Table table = table(sheetCount == 1 ? "Parts" : "Parts from each sheet", layout, "Grain", "Turned");
        copies.forEach((index, placements) -> {
            long turned = placements.stream().filter(Placement::rotated).count();
            String length = new Measures(layout.problem().unit())
                    .number(layout.problem().pieces().get(index).width());
            String grain = hasGrain(layout, placements.get(0)) ? "along " + length : "";
            String turns = turned == 0 ? "" : turned == placements.size() ? "yes" : turned + " of " + placements.size();
            addRow(table, layout, index, placements.size(), grain, turns);
        });
        return table;
    }

    /** Grain is what locks a piece's rotation, and it runs along x. */
    static boolean hasGrain(Layout layout, Placement placement) {
        return !layout.problem().mayRotate(layout.pieceOf(placement));
    }

    static Table unplaced(Layout layout, int mostRows) {
        Table table = table(limited("Not placed", layout.unplaced().size(), mostRows), layout, "Material", "Reason");
        for (Unplaced unplaced : layout.unplaced()
                .subList(0, Math.min(mostRows, layout.unplaced().size()))) {
            String material = layout.problem().pieces().get(unplaced.piece()).material();
            addRow(
                    table,
                    layout,
                    unplaced.piece(),
                    unplaced.copies(),
                    material,
                    unplaced.reason().description());
        }
        return table;
    }

    /** Says in red that the layout is not the whole order, if it is not. */
    static void addWarning(Layout layout, Flow flow) {
        if (!layout.isComplete()) {
            String count = Measures.count(LayoutSummary.unplacedCopies(layout), "piece");
            flow.paragraph(
                    "Incomplete: " + count + " could not be placed.", new Type(Type.HEADING.size(), Palette.CUT, true));
        }
    }

    private static Table table(String title, Layout layout, String firstExtra, String secondExtra) {
        return new Table(
                title,
                Column.number("No."),
                Column.text("Name"),
                Column.number(Wording.header("Size", layout.problem().unit())),
                Column.number("Qty"),
                Column.text(firstExtra),
                Column.text(secondExtra));
    }

    private static void addRow(
            Table table, Layout layout, int index, int copies, String firstExtra, String secondExtra) {
        Piece piece = layout.problem().pieces().get(index);
        String size = new Measures(layout.problem().unit()).numbers(piece.size());
        table.add(
                Palette.colourOf(piece),
                PieceLabels.number(index),
                piece.name(),
                size,
                Integer.toString(copies),
                firstExtra,
                secondExtra);
    }

    private static String limited(String title, int rows, int mostRows) {
        return rows <= mostRows
                ? title
                : title + " (the first " + mostRows + " of " + rows + "; the CSV layout has all)";
    }
}
