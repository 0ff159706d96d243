package org.packwright.ui.drawing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.packwright.io.display.Palette;
import org.packwright.model.Placement;
import org.packwright.model.cutting.SheetPlan;

/** One sheet with everything on it, and its caption. Pieces are no figures: there may be a million. */
final class SheetFigure extends Figure {
    private static final int CAPTION_GAP = 3;

    private final Drawing drawing;
    private final SheetDrawing sheet;
    private Projection projection = new Projection(1, 0, 0);
    private BitSet selected = new BitSet();
    private @Nullable SheetPlan plan;

    SheetFigure(Drawing drawing, SheetDrawing sheet) {
        this.drawing = drawing;
        this.sheet = sheet;
    }

    /** Puts the sheet's origin where the projection has it. The cell is the room for it, its caption and its limits. */
    void place(Projection newProjection, Rectangle cell) {
        projection = newProjection;
        setBounds(cell);
    }

    void select(BitSet pieces) {
        selected = pieces;
    }

    void showPlan(@Nullable SheetPlan newPlan) {
        plan = newPlan;
    }

    Rectangle outline() {
        return projection.rectangle(0, 0, sheet.width(), sheet.height());
    }

    Optional<Placement> placementAt(int pixelX, int pixelY) {
        int copy = sheet.copyAt(projection.lengthX(pixelX + 0.5), projection.lengthY(pixelY + 0.5));
        return copy == SheetDrawing.NO_COPY
                ? Optional.empty()
                : Optional.of(sheet.sheet().placements().get(copy));
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        Rectangle outline = outline();
        Rectangle visible = outline.getResized(1, 1).intersect(getBounds());
        if (!visible.isEmpty()) {
            paintPieces(graphics, visible);
            new LabelPainter(drawing, sheet, selected, projection).paint(graphics, visible);
            graphics.setForegroundColor(Colours.swt(Palette.OUTLINE));
            graphics.drawRectangle(outline.getIntersection(getBounds().getExpanded(1, 1)));
        }
        new LimitPainter(drawing.layout().problem(), sheet, projection).paint(graphics, getBounds());
        SheetPlan shown = plan;
        if (shown != null) {
            new CutPainter(shown, drawing.measures(), projection).paint(graphics, visible, outline);
        }
        paintCaption(graphics, outline);
    }

    private void paintPieces(Graphics graphics, Rectangle visible) {
        Image image = new Image(Display.getCurrent(), (ImageDataProvider) percent -> render(visible, percent / 100.0));
        try {
            graphics.drawImage(image, visible.x, visible.y);
        } finally {
            image.dispose();
        }
    }

    /** The density is the number of the screen's pixels to one of Draw2D's. */
    private ImageData render(Rectangle area, double density) {
        Raster raster = new Raster((int) Math.round(area.width * density), (int) Math.round(area.height * density));
        Projection ontoRaster = projection.moved(-area.x, -area.y).zoomed(density, 0, 0);
        new PiecePainter(sheet, drawing.pictures(), selected, ontoRaster, raster).paint();
        return raster.toImageData();
    }

    /** Leaves out from the end what there is no room for. */
    private void paintCaption(Graphics graphics, Rectangle outline) {
        Lettering lettering = new Lettering(graphics);
        int top = outline.y - CAPTION_GAP - lettering.lineHeight();
        int left = Math.max(outline.x, getBounds().x) + CAPTION_GAP;
        if (top < getBounds().y) {
            return;
        }
        List<String> parts = Captions.above(drawing, sheet);
        graphics.setForegroundColor(Colours.swt(Palette.TEXT));
        for (int count = parts.size(); count > 0; count--) {
            String caption = String.join(Captions.SEPARATOR, parts.subList(0, count));
            if (left + lettering.width(caption) <= getBounds().right()) {
                graphics.drawString(caption, left, top);
                return;
            }
        }
    }
}
