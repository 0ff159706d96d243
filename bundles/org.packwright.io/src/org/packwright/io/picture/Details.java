package org.packwright.io.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Panel;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Placement;

/**
 * Magnified views of the pieces that are too small to number in a sheet's drawing. Each round magnifies enough for most
 * of the pieces left and tiles the sheet with views, of which only those that hold such a piece are drawn.
 */
final class Details {
    static final int COLOUR = 0x1F5FBF;
    static final double FRAME_WIDTH = 0.8;

    private static final double WIDEST = 470;
    private static final double TALLEST = 320;
    /** Around the centres of the pieces, so that those at the rim have room for their numbers. */
    private static final double BORDER = 22;

    private static final double CAPTION_HEIGHT = 24;
    private static final double SHARE_PER_ROUND = 0.9;
    private static final double LEAST_STEP = 2;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_PIECES_PER_DETAIL = 100;
    private static final Type NUMBER = Type.BODY.resized(PieceLabels.SMALLEST_LEGIBLE + 1.5);

    private record Tile(long row, long column) {}

    private final SheetView whole;
    private final Annotations overview;
    private final int mostDetails;
    private final List<Panel> panels = new ArrayList<>();
    private int unnumbered;

    /** Also frames each detail in the overview. */
    Details(SheetView whole, Annotations overview, int mostDetails) {
        this.whole = whole;
        this.overview = overview;
        this.mostDetails = mostDetails;
        List<Placement> left = overview.identify(whole.sheet().placements());
        double scale = whole.scale();
        boolean feasible = left.size() <= mostDetails * MOST_PIECES_PER_DETAIL;
        for (int round = 0; feasible && round < MOST_ROUNDS && !left.isEmpty(); round++) {
            scale = Math.max(scale * LEAST_STEP, scaleFor(left, SHARE_PER_ROUND));
            left = magnify(left, scale);
        }
        unnumbered = left.size();
    }

    List<Panel> panels() {
        return panels;
    }

    /** How many pieces the details that are allowed could not show. */
    int unnumbered() {
        return unnumbered;
    }

    private List<Placement> magnify(List<Placement> pieces, double scale) {
        Rectangle2D all = centresOf(pieces);
        double tileWidth = evenShare(all.getWidth(), (WIDEST - 2 * BORDER) / scale);
        double tileHeight = evenShare(all.getHeight(), (TALLEST - 2 * BORDER) / scale);
        Map<Tile, List<Placement>> tiles =
                new TreeMap<>(Comparator.comparingLong(Tile::row).thenComparingLong(Tile::column));
        for (Placement piece : pieces) {
            Rectangle2D area = whole.areaOf(piece);
            long row = (long) ((all.getMaxY() - area.getCenterY()) / tileHeight);
            long column = (long) ((area.getCenterX() - all.getMinX()) / tileWidth);
            tiles.computeIfAbsent(new Tile(row, column), tile -> new ArrayList<>())
                    .add(piece);
        }
        List<Placement> left = new ArrayList<>();
        tiles.values().forEach(group -> left.addAll(panels.size() < mostDetails ? addDetail(group, scale) : group));
        return left;
    }

    /** Returns the pieces of the group that still have no number. */
    private List<Placement> addDetail(List<Placement> group, double leastScale) {
        Rectangle2D centres = centresOf(group);
        double fillingScale =
                Math.min((WIDEST - 2 * BORDER) / centres.getWidth(), (TALLEST - 2 * BORDER) / centres.getHeight());
        double scale = Math.max(leastScale, Math.min(fillingScale, 1.5 * scaleFor(group, 1)));
        Rectangle2D window = Tags.grown(centres, BORDER / scale).createIntersection(whole.window());
        SheetView view = new SheetView(whole.layout(), whole.sheet(), window, scale);
        if (view.bounds().isEmpty() || view.bounds().getWidth() + view.bounds().getHeight() > 2 * WIDEST) {
            return group; // The pieces are smaller than a double can tell apart at their distance from the origin.
        }
        Annotations annotations = new Annotations(view);
        List<Placement> left = annotations.identify(group);
        if (left.size() < group.size()) {
            String letter = letter(panels.size());
            overview.pointOut(window, letter);
            panels.add(panel(view, annotations.marks(), letter));
        }
        return left;
    }

    private Panel panel(SheetView view, List<Mark> marks, String letter) {
        Rectangle2D bounds = Tags.grown(view.bounds(), Tags.OVERHANG);
        marks.add(1, new Mark.Stroke(Layer.NOTES, Tags.grown(view.bounds(), FRAME_WIDTH), COLOUR, FRAME_WIDTH));
        String caption = String.format(Locale.ROOT, "Detail %s, enlarged %,.0f×", letter, view.scale() / whole.scale());
        Text text =
                Text.note(caption, new Type(Type.BODY.size(), COLOUR, true), 0, -Tags.OVERHANG - 1, Text.Anchor.START);
        marks.add(text);
        bounds.add(text.bounds().getMaxX(), -CAPTION_HEIGHT);
        return new Panel(bounds, marks);
    }

    /** The scale at which this share of the pieces has room for its number. */
    private double scaleFor(List<Placement> pieces, double share) {
        double[] scales = pieces.stream().mapToDouble(this::scaleFor).sorted().toArray();
        return scales[(int) (share * (scales.length - 1))];
    }

    private double scaleFor(Placement piece) {
        Rectangle2D area = whole.areaOf(piece);
        double length = NUMBER.widthOf(PieceLabels.number(piece.piece()) + "  ");
        return Math.max(
                length / Math.max(area.getWidth(), area.getHeight()),
                NUMBER.lineHeight() / Math.min(area.getWidth(), area.getHeight()));
    }

    private Rectangle2D centresOf(List<Placement> pieces) {
        Rectangle2D first = whole.areaOf(pieces.get(0));
        Rectangle2D centres = new Rectangle2D.Double(first.getCenterX(), first.getCenterY(), 0, 0);
        pieces.stream().map(whole::areaOf).forEach(area -> centres.add(area.getCenterX(), area.getCenterY()));
        return centres;
    }

    /** The length of the fewest equal tiles that cover the span, with a hair to spare for the last centre. */
    private static double evenShare(double span, double longest) {
        return span <= longest ? 2 * longest : span / Math.ceil(span / longest) * (1 + 1e-9);
    }

    private static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
