package org.packwright.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Rotation;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.StopReason;
import org.packwright.model.Unit;
import org.packwright.model.Unplaced;

/** Valid layouts, made without a solver. */
public final class SampleLayouts {
    public static final List<String> AWKWARD_NAMES = List.of(
            "",
            "Door",
            "=1+1",
            "<b>&\"",
            "Side, left",
            "'quoted",
            "Полка",
            "Façade",
            " padded ",
            "two\nlines",
            "#7",
            "a;b\tc",
            "100%% ^J \\U+0041",
            "棚 \uD83D\uDE00");

    private SampleLayouts() {}

    public static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    public static Piece piece(String name, String width, String height, int quantity) {
        return new Piece(name, number(width), number(height), quantity, Rotation.AS_SET, "");
    }

    public static Placement at(int piece, String x, String y) {
        return new Placement(piece, number(x), number(y), false);
    }

    public static Layout box(List<Piece> pieces, String width, String height, List<Placement> placements) {
        Sheet sheet = new Sheet(new Size(number(width), number(height)), Sheet.NO_STOCK, placements);
        return new Layout(Problem.of(pieces).withRotate(true), List.of(sheet), List.of(), Provenance.UNKNOWN);
    }

    /** A door at the origin and two shelves right of it, of which the second is turned. */
    public static Layout small(Unit unit) {
        Layout layout = box(
                List.of(piece("Door", "60", "40", 1), piece("Shelf", "30.5", "10", 2)),
                "100.5",
                "40",
                List.of(at(1, "60", "0"), at(0, "0", "0"), new Placement(1, number("90.5"), number("0"), true)));
        return withUnit(layout, unit);
    }

    public static Layout withUnit(Layout layout, Unit unit) {
        return new Layout(layout.problem().withUnit(unit), layout.sheets(), layout.unplaced(), layout.provenance());
    }

    /** Three identical sheets of four strips, an owned offcut with one lid, and a top that fits nowhere. */
    public static Layout plan() {
        List<Piece> pieces = List.of(
                piece("Полка", "600", "87", 12), piece("Façade", "200", "100", 1), piece("Top", "900", "500", 2));
        Stock bought = new Stock("Birch", number("600"), number("400"), null, number("19.9"), "", false);
        Stock owned = new Stock("", number("300"), number("100"), 1, null, "", true);
        Problem problem = Problem.of(pieces)
                .withGoal(new Goal.Sheets(List.of(bought, owned), true))
                .withGap(number("3.2"))
                .withUnit(Unit.MILLIMETRE);
        Sheet strips = new Sheet(
                bought.size(),
                0,
                List.of(at(0, "0", "0"), at(0, "0", "90.2"), at(0, "0", "180.4"), at(0, "0", "270.6")));
        Sheet rest = new Sheet(owned.size(), 1, List.of(at(1, "0", "0")));
        Provenance provenance = new Provenance(
                SolverSettings.DEFAULT.withSeconds(2.5), 2.5, 40, StopReason.TIME, 0.95, List.of("A remark."));
        return new Layout(
                problem,
                List.of(strips, strips, strips, rest),
                List.of(new Unplaced(2, 2, Unplaced.Reason.TOO_LARGE)),
                provenance);
    }

    /** Unnamed pieces with sides of 8 to 128, on shelves. */
    public static Layout crowd(int count) {
        Random random = new Random(count);
        int width = (int) (80 * Math.sqrt(count));
        List<Piece> pieces = new ArrayList<>();
        List<Placement> placements = new ArrayList<>();
        int x = 0;
        int y = 0;
        while (pieces.size() < count) {
            Piece piece = Piece.of(8 + random.nextInt(121), 8 + random.nextInt(121));
            if (x + piece.width().intValue() > width) {
                x = 0;
                y += 128;
            }
            placements.add(new Placement(pieces.size(), BigDecimal.valueOf(x), BigDecimal.valueOf(y), false));
            pieces.add(piece);
            x += piece.width().intValue();
        }
        return box(pieces, Integer.toString(width), Integer.toString(y + 128), placements);
    }

    /** One row of pieces on each sheet, at any magnitude, with awkward names, turns, spacing and unplaced copies. */
    public static Layout random(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int scale = random.nextInt(16) - 3;
        List<Piece> pieces = new ArrayList<>();
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            String name = AWKWARD_NAMES.get(random.nextInt(AWKWARD_NAMES.size()));
            pieces.add(new Piece(
                    name, length(random, scale), length(random, scale), 1 + random.nextInt(3), Rotation.AS_SET, ""));
        }
        BigDecimal gap = BigDecimal.valueOf(random.nextInt(3), scale);
        BigDecimal margin = BigDecimal.valueOf(random.nextInt(3), scale);
        Unit unit = Unit.values()[random.nextInt(Unit.values().length)];
        Problem problem = new Problem(pieces, Goal.Box.UNLIMITED, true, gap, margin, unit);
        Provenance provenance = new Provenance(
                random.nextBoolean() ? SolverSettings.DEFAULT.withSeed(random.nextLong()) : null,
                random.nextDouble(),
                random.nextInt(1000),
                StopReason.values()[random.nextInt(StopReason.values().length)],
                random.nextDouble(),
                List.of());
        return (random.nextBoolean() ? inBox(problem, random) : onSheets(problem, random)).withProvenance(provenance);
    }

    public static byte[] bytesOf(Layout layout, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LayoutFiles.write(layout, LayoutFiles.format(format).orElseThrow(), out);
        return out.toByteArray();
    }

    public static String textOf(Layout layout, String format) throws IOException {
        return new String(bytesOf(layout, format), StandardCharsets.UTF_8);
    }

    private static BigDecimal length(Random random, int scale) {
        return BigDecimal.valueOf(1 + random.nextInt(random.nextBoolean() ? 30 : 30_000), scale);
    }

    private static Layout inBox(Problem problem, Random random) {
        Sheet sheet = row(problem, copiesOf(problem, random), Sheet.NO_STOCK, random);
        return new Layout(problem, List.of(sheet), List.of(), Provenance.UNKNOWN);
    }

    private static Layout onSheets(Problem problem, Random random) {
        List<Integer> copies = copiesOf(problem, random);
        List<Unplaced> unplaced = new ArrayList<>();
        if (random.nextBoolean()) {
            Unplaced.Reason reason = Unplaced.Reason.values()[random.nextInt(Unplaced.Reason.values().length)];
            unplaced.add(new Unplaced(copies.remove(0), 1, reason));
        }
        List<Sheet> sheets = new ArrayList<>();
        for (int first = 0; first < copies.size(); first += 5) {
            sheets.add(row(problem, copies.subList(first, Math.min(first + 5, copies.size())), sheets.size(), random));
        }
        List<Stock> stock = sheets.stream()
                .map(sheet -> Stock.of(sheet.size().width(), sheet.size().height()))
                .toList();
        return new Layout(
                problem.withGoal(new Goal.Sheets(stock, random.nextBoolean())), sheets, unplaced, Provenance.UNKNOWN);
    }

    private static List<Integer> copiesOf(Problem problem, Random random) {
        List<Integer> copies = new ArrayList<>();
        for (int piece = 0; piece < problem.pieces().size(); piece++) {
            copies.addAll(Collections.nCopies(problem.pieces().get(piece).quantity(), piece));
        }
        Collections.shuffle(copies, random);
        return copies;
    }

    private static Sheet row(Problem problem, List<Integer> copies, int stock, Random random) {
        List<Placement> placements = new ArrayList<>();
        BigDecimal x = problem.margin();
        BigDecimal tallest = BigDecimal.ZERO;
        for (int piece : copies) {
            boolean turned = random.nextBoolean();
            Size size = problem.pieces().get(piece).size();
            placements.add(new Placement(piece, x, problem.margin(), turned));
            x = x.add(turned ? size.height() : size.width()).add(problem.gap());
            tallest = tallest.max(turned ? size.width() : size.height());
        }
        return new Sheet(
                new Size(x.add(problem.margin()), tallest.add(problem.margin()).add(problem.margin())),
                stock,
                placements);
    }
}
