package org.packwright.io.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Panel;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.cutting.SheetPlan;

/**
 * One sheet, drawn with its dimensions and labels.
 *
 * @param details magnified views of its small pieces
 * @param unnumbered how many copies have their number in no view
 */
record SheetDrawing(Panel panel, List<Panel> details, int unnumbered) {
    /** The room that the dimensions take left of the sheet and below it. */
    private static final double DIMENSION_BAND = 28;
    /** What a panel takes beyond the sheet, in width and, without a caption, in height. */
    static final double SURROUND = DIMENSION_BAND + Tags.OVERHANG;

    private static final double DIMENSION_OFFSET = 15;
    private static final double LINE_WIDTH = 0.4;
    private static final double TICK = 2.5;

    /** For formats that can be zoomed, where a number shrinks to fit its piece. */
    static SheetDrawing zoomable(SheetView view, boolean labelled) {
        List<Mark> marks = new ArrayList<>(List.of(view));
        PieceLabels labels = new PieceLabels(view, 0);
        for (Placement placement : labelled ? view.sheet().placements() : List.<Placement>of()) {
            Rectangle2D room = view.onPage(view.areaOf(placement));
            marks.addAll(labels.shapesOf(placement, room));
            marks.addAll(labels.labelOf(placement, room));
        }
        return new SheetDrawing(
                dimensioned(view, marks),
                List.of(),
                labelled ? 0 : view.sheet().placements().size());
    }

    /** For pixels and paper, where no number is smaller than can be read. */
    static SheetDrawing legible(SheetView view, Optional<SheetPlan> plan, int mostDetails) {
        Annotations annotations = new Annotations(view);
        plan.ifPresent(annotations::add);
        Details details = new Details(view, annotations, mostDetails);
        return new SheetDrawing(dimensioned(view, annotations.marks()), details.panels(), details.unnumbered());
    }

    /** The scale at which a sheet fills this room with its dimensions. */
    static double scaleToFit(Size size, double width, double height) {
        return Math.min(
                (width - SURROUND) / size.width().doubleValue(),
                (height - SURROUND) / size.height().doubleValue());
    }

    SheetDrawing withCaption(String caption) {
        Type type = Type.HEADING.resized(9);
        double width = Math.max(panel.bounds().getMaxX(), 20 * type.size());
        List<String> lines = type.wrap(caption, width, 2);
        List<Mark> marks = new ArrayList<>(panel.marks());
        Rectangle2D bounds = panel.bounds().getBounds2D();
        for (int line = 0; line < lines.size(); line++) {
            double baseline = -Tags.OVERHANG - (lines.size() - 1 - line) * type.lineHeight();
            marks.add(Text.note(lines.get(line), type, 0, baseline, Text.Anchor.START));
            bounds.add(type.widthOf(lines.get(line)), -Tags.OVERHANG - 2.5 * type.lineHeight());
        }
        return new SheetDrawing(new Panel(bounds, marks), details, unnumbered);
    }

    /** Explains the marks in the drawings of these sheets; empty if there is nothing to explain. */
    static String legend(List<Sheet> sheets, long unnumbered) {
        boolean turned =
                sheets.stream().flatMap(sheet -> sheet.placements().stream()).anyMatch(Placement::rotated);
        String crowded = "There is no room to number " + Measures.count(unnumbered, "piece")
                + " here; the CSV layout lists every one.";
        return ((turned ? "A dark corner marks a piece that is turned. " : "") + (unnumbered > 0 ? crowded : ""))
                .strip();
    }

    private static Panel dimensioned(SheetView view, List<Mark> marks) {
        Measures measures = new Measures(view.layout().problem().unit());
        double width = view.bounds().getWidth();
        double height = view.bounds().getHeight();
        double below = height + DIMENSION_OFFSET;
        Path2D lines = new Path2D.Double();
        addDimensionLine(lines, 0, below, width, below);
        addDimensionLine(lines, -DIMENSION_OFFSET, 0, -DIMENSION_OFFSET, height);
        marks.add(1, new Mark.Stroke(Layer.NOTES, lines, Palette.FAINT_TEXT, LINE_WIDTH));
        Size size = view.sheet().size();
        Text across = Text.centred(Layer.NOTES, measures.length(size.width()), Type.BODY, width / 2, below + 7, false);
        Text up = Text.centred(
                Layer.NOTES, measures.length(size.height()), Type.BODY, -DIMENSION_OFFSET - 7, height / 2, true);
        marks.addAll(List.of(across, up));
        Rectangle2D bounds =
                new Rectangle2D.Double(-DIMENSION_BAND, -Tags.OVERHANG, width + SURROUND, height + SURROUND);
        bounds.add(across.bounds());
        bounds.add(up.bounds());
        return new Panel(bounds, marks);
    }

    /** With a slanted tick at each end, as builders draw it. */
    private static void addDimensionLine(Path2D lines, double fromX, double fromY, double toX, double toY) {
        lines.append(new Line2D.Double(fromX, fromY, toX, toY), false);
        lines.append(new Line2D.Double(fromX - TICK, fromY + TICK, fromX + TICK, fromY - TICK), false);
        lines.append(new Line2D.Double(toX - TICK, toY + TICK, toX + TICK, toY - TICK), false);
    }
}
