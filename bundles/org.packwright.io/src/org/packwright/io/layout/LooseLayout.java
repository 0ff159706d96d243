package org.packwright.io.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Numerals;
import org.packwright.io.text.Source;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Rotation;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.Unplaced;
import org.packwright.model.text.Decimals;

/** Gathers the copies of a file that does not hold its problem, and makes up the plainest problem that suits them. */
final class LooseLayout {
    private final Source source;
    private final List<Piece> pieces = new ArrayList<>();
    /** The line on which each piece first appears. */
    private final List<Integer> lines = new ArrayList<>();

    private final Map<Integer, List<Placement>> placements = new TreeMap<>();
    private final Map<Integer, Size> sheetSizes = new HashMap<>();
    private final List<Unplaced> unplaced = new ArrayList<>();
    private final Map<Integer, Integer> unexplained = new TreeMap<>();
    private long copies;

    LooseLayout(Source source) {
        this.source = source;
    }

    /** Takes a decimal comma too, but one before three digits only where the file is known to use it. */
    static BigDecimal number(String field, String text, boolean decimalCommas) {
        if (text.indexOf(',') < 0) {
            return Decimals.parse(field, text);
        }
        String withPoint = text.replace(',', '.');
        if (!decimalCommas && Numerals.isAmbiguous(text)) {
            throw new InvalidValueException(
                    field, "is unclear: write " + text.replace(",", "") + " or " + withPoint + ", not " + text);
        }
        return Decimals.parse(field, text.matches("-?\\d+,\\d+") ? withPoint : text);
    }

    /** Returns the piece's index. Named copies that are alike and follow each other are one piece. */
    int addCopies(String name, Size size, int count, int line) throws BadFileException {
        Piece piece = new Piece(name, size.width(), size.height(), count, Rotation.AS_SET, "");
        copies += count;
        if (copies > Limits.MAX_COPIES) {
            throw source.fault(line, "has more than the limit of " + Limits.MAX_COPIES + " copies");
        }
        int last = pieces.size() - 1;
        if (!name.isEmpty() && last >= 0 && pieces.get(last).withQuantity(count).equals(piece)) {
            pieces.set(last, piece.withQuantity(pieces.get(last).quantity() + count));
            return last;
        }
        pieces.add(piece);
        lines.add(line);
        return last + 1;
    }

    void place(int sheet, Placement placement) {
        placements.computeIfAbsent(sheet, number -> new ArrayList<>()).add(placement);
    }

    void leaveOut(Unplaced copiesLeft) {
        unplaced.add(copiesLeft);
    }

    /** For a file that gives no reason. */
    void leaveOut(int piece, int count) {
        unexplained.merge(piece, count, Integer::sum);
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** A sheet that is given no size is as large as its copies reach. */
    void setSize(int sheet, Size size) {
        Decimals.positive("sheet width", size.width());
        Decimals.positive("sheet height", size.height());
        Size before = sheetSizes.putIfAbsent(sheet, size);
        if (before != null && !before.equals(size)) {
            throw new InvalidValueException("sheet", "is " + size + " here, but " + before + " on an earlier line");
        }
    }

    /** The checked layout. */
    Layout finish(Unit unit, Provenance provenance) throws BadFileException {
        if (pieces.isEmpty()) {
            throw source.fault(0, "holds no pieces");
        }
        Layout layout;
        try {
            layout = assemble(unit, provenance);
        } catch (InvalidValueException e) {
            throw source.fault(0, "the sheet's " + e.getMessage());
        }
        if (!LayoutChecker.faults(layout).isEmpty()) {
            Verdict.check(withLineNumbers(layout), source);
        }
        return layout;
    }

    private Layout assemble(Unit unit, Provenance provenance) {
        Set<Size> sizes = new HashSet<>(sheetSizes.values());
        unexplained.forEach((piece, count) -> unplaced.add(
                new Unplaced(piece, count, likelyReason(pieces.get(piece).size(), sizes))));
        boolean box = placements.size() == 1 && unplaced.isEmpty();
        Map<Size, Integer> stockIndexes = new LinkedHashMap<>();
        List<Sheet> sheets = new ArrayList<>();
        placements.forEach((number, onSheet) -> {
            Size size = sheetSizes.computeIfAbsent(number, unknown -> reachOf(onSheet));
            int stock = stockIndexes.computeIfAbsent(size, added -> stockIndexes.size());
            sheets.add(new Sheet(size, box ? Sheet.NO_STOCK : stock, onSheet));
        });
        Goal goal = box
                ? Goal.Box.UNLIMITED
                : new Goal.Sheets(
                        stockIndexes.keySet().stream()
                                .map(size -> Stock.of(size.width(), size.height()))
                                .toList(),
                        false);
        boolean turned = placements.values().stream().flatMap(List::stream).anyMatch(Placement::rotated);
        Problem problem = new Problem(pieces, goal, turned, BigDecimal.ZERO, BigDecimal.ZERO, unit);
        return new Layout(problem, sheets, unplaced, provenance);
    }

    private static Unplaced.Reason likelyReason(Size piece, Set<Size> sheets) {
        if (sheets.stream().anyMatch(piece::fitsIn)) {
            return Unplaced.Reason.OUT_OF_STOCK;
        }
        return sheets.stream().anyMatch(piece.turned()::fitsIn)
                ? Unplaced.Reason.ROTATION_LOCKED
                : Unplaced.Reason.TOO_LARGE;
    }

    private Size reachOf(List<Placement> onSheet) {
        BigDecimal right = BigDecimal.ZERO;
        BigDecimal top = BigDecimal.ZERO;
        for (Placement placement : onSheet) {
            Piece piece = pieces.get(placement.piece());
            right = right.max(placement.x().add(placement.rotated() ? piece.height() : piece.width()));
            top = top.max(placement.y().add(placement.rotated() ? piece.width() : piece.height()));
        }
        return new Size(right, top);
    }

    /** The checker tells a fault by the names of the pieces, so this makes it tell their lines. */
    private Layout withLineNumbers(Layout layout) {
        List<Piece> renamed = new ArrayList<>();
        for (Piece piece : pieces) {
            String place = (piece.quantity() > 1 ? "from line " : "on line ") + lines.get(renamed.size());
            renamed.add(piece.withName(piece.name().isEmpty() ? place : piece.name() + " " + place));
        }
        return new Layout(
                layout.problem().withPieces(renamed), layout.sheets(), layout.unplaced(), layout.provenance());
    }
}
