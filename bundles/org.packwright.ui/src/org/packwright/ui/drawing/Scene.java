package org.packwright.ui.drawing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Rectangle;
import org.packwright.io.display.Palette;
import org.packwright.model.Placement;
import org.packwright.model.cutting.SheetPlan;

/** The figures of one drawing: its sheets, between two rulers. */
final class Scene extends Figure {
    private static final Insets PADDING = new Insets(24, 12, 12, 16);
    /** What a cell leaves to its left and below, for the numbers of cuts along a sheet's edge. */
    private static final int OVERHANG = 8;

    private final Drawing drawing;
    private final List<SheetFigure> sheets;
    private final RulerFigure leftRuler = new RulerFigure(true);
    private final RulerFigure bottomRuler = new RulerFigure(false);
    private final Label unit;
    private SheetGrid grid;

    Scene(Drawing drawing) {
        this.drawing = drawing;
        sheets = drawing.sheets().stream()
                .map(sheet -> new SheetFigure(drawing, sheet))
                .toList();
        grid = SheetGrid.of(drawing, 1, 1);
        unit = new Label(drawing.layout().problem().unit().symbol());
        unit.setOpaque(true);
        unit.setBackgroundColor(Colours.swt(Colours.RULER));
        unit.setForegroundColor(Colours.swt(Palette.FAINT_TEXT));
        sheets.forEach(this::add);
        List.of(leftRuler, bottomRuler, unit).forEach(this::add);
    }

    Drawing drawing() {
        return drawing;
    }

    SheetGrid grid() {
        return grid;
    }

    /** The pixels that a fitted layout may fill. */
    Rectangle room() {
        return roomIn(getBounds());
    }

    double scaleToFit() {
        return scaleToFit(drawing, getBounds());
    }

    static double scaleToFit(Drawing drawing, Rectangle canvas) {
        Rectangle room = roomIn(canvas);
        return SheetGrid.of(drawing, room.width, room.height).scaleToFit(room.width, room.height);
    }

    double shortestSide() {
        return drawing.sheets().stream()
                .mapToDouble(SheetDrawing::shortestSide)
                .min()
                .orElse(1);
    }

    void arrange(double scale) {
        grid = SheetGrid.of(drawing, room().width, room().height).spacedFor(scale);
    }

    void project(Projection projection) {
        Rectangle plot = plotIn(getBounds());
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            Projection own = projection.from(
                    grid.columns().start(grid.columnOf(sheet)), grid.rows().start(grid.rowOf(sheet)));
            sheets.get(sheet)
                    .place(own, sheets.size() == 1 ? plot : cell(sheet, own).intersect(plot));
        }
        int thickness = RulerFigure.THICKNESS;
        leftRuler.setBounds(new Rectangle(0, 0, thickness, plot.height));
        bottomRuler.setBounds(new Rectangle(thickness, plot.bottom(), plot.width, thickness));
        unit.setBounds(new Rectangle(0, plot.bottom(), thickness, thickness));
        leftRuler.measure(projection, grid.rows());
        bottomRuler.measure(projection, grid.columns());
        repaint();
    }

    void select(BitSet pieces) {
        sheets.forEach(sheet -> sheet.select(pieces));
        repaint();
    }

    /** A plan for each sheet, or none at all. */
    void showPlans(List<SheetPlan> plans) {
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            sheets.get(sheet).showPlan(plans.isEmpty() ? null : plans.get(sheet));
        }
        repaint();
    }

    Optional<Placement> placementAt(int pixelX, int pixelY) {
        return sheets.stream()
                .filter(sheet -> sheet.containsPoint(pixelX, pixelY))
                .flatMap(sheet -> sheet.placementAt(pixelX, pixelY).stream())
                .findFirst();
    }

    /** The outline of the sheet at a pixel. */
    Optional<Rectangle> sheetAt(int pixelX, int pixelY) {
        return sheets.stream()
                .map(SheetFigure::outline)
                .filter(outline -> outline.contains(pixelX, pixelY))
                .findFirst();
    }

    private Rectangle cell(int sheet, Projection own) {
        double width =
                grid.columns().size(grid.columnOf(sheet)) + grid.columns().gap();
        double height = grid.rows().size(grid.rowOf(sheet)) + grid.rows().gap();
        Rectangle cell = own.rectangle(0, 0, width, height);
        // Where the gaps have shrunk, the overhang must not be taken from the sheet.
        int reach = Math.max(0, OVERHANG + 1 - (int) (grid.columns().gap() * own.scale()));
        return cell.expand(new Insets(0, OVERHANG, OVERHANG, reach - OVERHANG));
    }

    private static Rectangle plotIn(Rectangle canvas) {
        return canvas.getCropped(new Insets(0, RulerFigure.THICKNESS, RulerFigure.THICKNESS, 0));
    }

    private static Rectangle roomIn(Rectangle canvas) {
        return plotIn(canvas).crop(PADDING);
    }
}
