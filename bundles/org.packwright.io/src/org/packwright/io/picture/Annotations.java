package org.packwright.io.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.model.Placement;
import org.packwright.model.cutting.Cut;
import org.packwright.model.cutting.Direction;
import org.packwright.model.cutting.Region;
import org.packwright.model.cutting.SheetPlan;

/** What is written on one view at a fixed resolution: labels, offcuts, numbered cuts, and tags for small pieces. */
final class Annotations {
    /** A tag's dot would not show which of several thinner pieces it means. */
    private static final double THINNEST_TAGGED = 1.5;

    private static final double NEIGHBOURHOOD = 12;
    private static final int MOST_TAGS_IN_A_NEIGHBOURHOOD = 7;
    /** More tags than these few clutter a drawing, unless there are several plain labels to each. */
    private static final int FEW_TAGS = 20;

    private static final int LABELS_PER_TAG = 4;
    private static final int MOST_NUMBERED_CUTS = 1000;
    private static final double CUT_WIDTH = 0.7;
    private static final int OFFCUT = 0xFAFAFA;
    private static final int OFFCUT_OUTLINE = 0xA9AEB5;

    private record Cell(int column, int row) {
        static Cell of(Rectangle2D room) {
            return new Cell((int) (room.getCenterX() / NEIGHBOURHOOD), (int) (room.getCenterY() / NEIGHBOURHOOD));
        }
    }

    private final SheetView view;
    private final Tags tags;
    private final List<Mark> shapes = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<Placement> small = new ArrayList<>();
    private final Set<Placement> identified = new HashSet<>();

    Annotations(SheetView view) {
        this.view = view;
        this.tags = new Tags(view.bounds());
        PieceLabels labels = new PieceLabels(view, PieceLabels.SMALLEST_LEGIBLE);
        for (Placement placement : view.sheet().placements()) {
            Rectangle2D room = view.visiblePart(placement);
            if (room.isEmpty()) {
                continue;
            }
            shapes.addAll(labels.shapesOf(placement, room));
            List<Text> label = labels.labelOf(placement, room);
            if (label.isEmpty()) {
                small.add(placement);
                tags.spare(room);
            } else {
                identified.add(placement);
                write(label);
            }
        }
    }

    void add(SheetPlan plan) {
        plan.offcuts().forEach(this::addOffcut);
        Occupancy vertical = new Occupancy(Tags.grown(view.bounds(), 2 * Tags.OVERHANG));
        Occupancy horizontal = new Occupancy(Tags.grown(view.bounds(), 2 * Tags.OVERHANG));
        for (Cut cut : plan.cuts()) {
            Rectangle2D path = onPage(cut.line());
            Line2D line = new Line2D.Double(path.getX(), path.getY(), path.getMaxX(), path.getMaxY());
            shapes.add(new Mark.Stroke(Layer.NOTES, line, Palette.CUT, CUT_WIDTH));
            (cut.direction() == Direction.VERTICAL ? vertical : horizontal).take(path);
        }
        plan.cuts().stream()
                .limit(MOST_NUMBERED_CUTS)
                .forEach(cut -> number(cut, cut.direction() == Direction.VERTICAL ? horizontal : vertical));
    }

    /** Tags those of the wanted pieces that have no label, where there is room, and returns the rest. */
    List<Placement> identify(List<Placement> wanted) {
        Map<Cell, Integer> crowding = new HashMap<>();
        small.forEach(placement -> crowding.merge(Cell.of(view.visiblePart(placement)), 1, Integer::sum));
        boolean cluttered = small.size() > FEW_TAGS && small.size() * LABELS_PER_TAG > identified.size();
        List<Placement> rest = new ArrayList<>();
        for (Placement placement : wanted) {
            if (!identified.contains(placement) && (cluttered || !tag(placement, crowding))) {
                rest.add(placement);
            }
        }
        return rest;
    }

    /** Frames the part of the sheet that a detail shows. */
    void pointOut(Rectangle2D window, String letter) {
        Rectangle2D frame = Tags.grown(view.onPage(window), 1);
        shapes.add(new Mark.Stroke(Layer.NOTES, frame, Details.COLOUR, Details.FRAME_WIDTH));
        Rectangle2D topEdge = new Rectangle2D.Double(frame.getX(), frame.getY(), frame.getWidth(), 0);
        boolean roomy = Math.min(frame.getWidth(), frame.getHeight()) > 2 * NEIGHBOURHOOD;
        boolean onFrame = roomy && tags.putOn(topEdge, letter, Tags.Style.DETAIL, anywhere -> true);
        if (!onFrame && !tags.pointTo(topEdge, letter, Tags.Style.DETAIL)) {
            tags.force(frame.getX() + 4, frame.getY() + 4, letter, Tags.Style.DETAIL);
        }
    }

    /** The view and all that is on it, from the bottom up. */
    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(List.of(view));
        marks.addAll(shapes);
        marks.addAll(texts);
        marks.addAll(tags.marks());
        return marks;
    }

    /** Away from the cuts that cross it if possible, since a number on a junction could belong to either. */
    private void number(Cut cut, Occupancy crossing) {
        Rectangle2D path = onPage(cut.line());
        String number = Integer.toString(cut.number());
        if (!tags.putOn(path, number, Tags.Style.CUT, crossing::isFree)
                && !tags.putOn(path, number, Tags.Style.CUT, box -> crossing.isFree(Tags.grown(box, -4)))) {
            tags.pointTo(path, number, Tags.Style.CUT);
        }
    }

    private boolean tag(Placement placement, Map<Cell, Integer> crowding) {
        Rectangle2D room = view.visiblePart(placement);
        return Math.min(room.getWidth(), room.getHeight()) >= THINNEST_TAGGED
                && neighbours(Cell.of(room), crowding) <= MOST_TAGS_IN_A_NEIGHBOURHOOD
                && tags.pointTo(room, PieceLabels.number(placement.piece()), Tags.Style.PIECE);
    }

    private static int neighbours(Cell cell, Map<Cell, Integer> crowding) {
        int count = 0;
        for (int column = cell.column() - 1; column <= cell.column() + 1; column++) {
            for (int row = cell.row() - 1; row <= cell.row() + 1; row++) {
                count += crowding.getOrDefault(new Cell(column, row), 0);
            }
        }
        return count;
    }

    private void addOffcut(Region offcut) {
        Rectangle2D room = onPage(offcut);
        shapes.add(new Mark.Fill(Layer.NOTES, room, OFFCUT));
        shapes.add(new Mark.Stroke(Layer.NOTES, room, OFFCUT_OUTLINE, 0.3));
        String size = new Measures(view.layout().problem().unit()).numbers(offcut.size());
        Lettering.firstLegible(List.of(List.of("offcut", size), List.of("offcut " + size), List.of(size)), room)
                .ifPresent(lettering -> write(lettering.texts(Palette.FAINT_TEXT)));
    }

    private Rectangle2D onPage(Region region) {
        return view.onPage(SheetView.area(region.left(), region.bottom(), region.size()));
    }

    private void write(List<Text> label) {
        texts.addAll(label);
        label.forEach(tags::avoid);
    }
}
