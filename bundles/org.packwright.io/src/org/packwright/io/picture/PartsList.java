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
     * Adds every piece of the set, up to a limit.
     *
     * @param placesOf words where the piece of an index is to be found
     */
    static void addAll(Layout layout, int mostRows, IntFunction<String> placesOf, Flow flow) {
        List<Piece> pieces = layout.problem().pieces();
        Table table = table("Parts", layout, "Material", "Patterns");
        for (int index = 0; index < Math.min(mostRows, pieces.size()); index++) {
            Piece piece = pieces.get(index);
            addRow(table, layout, index, piece.quantity(), piece.material(), placesOf.apply(index));
        }
        table.addTo(flow);
        addRest(pieces.size() - mostRows, flow);
    }

    /** The pieces on one sheet, with the number of their copies there. */
    static Table onSheet(Layout layout, Sheet sheet, int sheetCount) {
        Map<Integer, List<Placement>> copies = sheet.placements().stream()
                .collect(Collectors.groupingBy(Placement::piece, TreeMap::new, Collectors.toList()));
        Table table = table(sheetCount == 1 ? "Parts" : "Parts from each sheet", layout, "Grain", "Turned");
        copies.forEach((index, placements) -> {
            long turned = placements.stream().filter(Placement::rotated).count();
            String grain = hasGrain(layout, placements.get(0)) ? "↔" : "";
            String turns = turned == 0 ? "" : turned == placements.size() ? "yes" : turned + " of " + placements.size();
            addRow(table, layout, index, placements.size(), grain, turns);
        });
        return table;
    }

    /** Grain is what locks a piece's rotation, and it runs along x. */
    static boolean hasGrain(Layout layout, Placement placement) {
        return !layout.problem().mayRotate(layout.pieceOf(placement));
    }

    static void addUnplaced(Layout layout, int mostRows, Flow flow) {
        Table table = table("Not placed", layout, "Material", "Reason");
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
        table.addTo(flow);
        addRest(layout.unplaced().size() - mostRows, flow);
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

    private static void addRest(int rows, Flow flow) {
        if (rows > 0) {
            flow.skip(4);
            flow.paragraph(
                    "And " + Measures.count(rows, "more row") + "; the CSV layout lists every piece.", Type.FAINT);
        }
    }
}
