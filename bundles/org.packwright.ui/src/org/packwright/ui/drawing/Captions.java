package org.packwright.ui.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Provenance;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.model.text.Decimals;

/** The words that go with a drawing. */
final class Captions {
    static final String SEPARATOR = "  ·  ";

    private Captions() {}

    /** What stands above a sheet, most important first: which sheet it is, or else the limits of the box. */
    static List<String> above(Drawing drawing, SheetDrawing sheet) {
        Measures measures = drawing.measures();
        Goal goal = drawing.layout().problem().goal();
        if (goal instanceof Goal.Sheets sheets) {
            Stock stock = sheets.stock().get(sheet.sheet().stock());
            int count = sheet.pattern().count();
            String title = "Sheet " + (sheet.pattern().indexes().get(0) + 1) + (count > 1 ? "  × " + count : "");
            return words(title, material(drawing, sheet, stock), measures.size(stock.size()), stock.name());
        }
        if (goal instanceof Goal.Box box) {
            BigDecimal aspect = box.maxAspect();
            return words(
                    limit("width", box.maxWidth(), measures),
                    limit("height", box.maxHeight(), measures),
                    aspect == null ? "" : "aspect ≤ " + Decimals.format(aspect),
                    box.square() ? "square" : "",
                    box.powerOfTwo() ? "power-of-two sides" : "");
        }
        return words("strip " + measures.length(sheet.sheet().size().width()) + " wide");
    }

    /** How a layout came about, as far as it is known. */
    static List<String> outcome(Drawing drawing, String name) {
        Provenance provenance = drawing.layout().provenance();
        StopReason reason = provenance.stopReason();
        return words(
                name,
                reason == StopReason.UNKNOWN ? "" : reason.description(),
                reason == StopReason.FAULT ? String.join(" ", provenance.remarks()) : "",
                provenance.seconds() > 0 ? Measures.seconds(provenance.seconds()) : "",
                LayoutSummary.distanceToBound(drawing.layout(), drawing.efficiency())
                        .orElse(""));
    }

    static String tooltip(Drawing drawing, Placement placement) {
        Layout layout = drawing.layout();
        Measures measures = drawing.measures();
        Piece piece = layout.pieceOf(placement);
        List<String> lines = new ArrayList<>();
        lines.add(piece.name().isEmpty() ? "Piece " + layout.problem().label(placement.piece()) : piece.name());
        lines.add(measures.size(piece.size()) + (placement.rotated() ? ", turned" : ""));
        lines.add("at x = " + measures.length(placement.x()) + ", y = " + measures.length(placement.y()));
        lines.add(piece.material());
        lines.add(piece.quantity() > 1 ? "one of " + piece.quantity() : "");
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** Stock of no given material takes that of its pieces. */
    private static String material(Drawing drawing, SheetDrawing sheet, Stock stock) {
        return stock.material().isEmpty() && sheet.copies() > 0
                ? drawing.layout().problem().pieces().get(sheet.piece(0)).material()
                : stock.material();
    }

    private static String limit(String side, @Nullable BigDecimal length, Measures measures) {
        return length == null ? "" : side + " ≤ " + measures.length(length);
    }

    private static List<String> words(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).toList();
    }
}
