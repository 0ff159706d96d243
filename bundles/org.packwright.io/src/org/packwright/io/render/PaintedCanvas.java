package org.packwright.io.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Canvas;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.SheetView;
import org.packwright.model.Piece;
import org.packwright.model.Placement;

/** A canvas that is only looked at. It needs no exact numbers, so it paints a sheet like any other shapes. */
abstract class PaintedCanvas implements Canvas {
    private final ArtworkImages artwork = new ArtworkImages();

    /** Draws the image into the square from (0, 0) to (1, 1), where y runs down, as moved by the transform. */
    abstract void image(BufferedImage image, AffineTransform transform, Rectangle2D clip) throws IOException;

    @Override
    public final void sheet(SheetView view) throws IOException {
        fill(new Mark.Fill(Layer.SHEETS, view.bounds(), Palette.WASTE));
        stroke(new Mark.Stroke(Layer.SHEETS, view.bounds(), Palette.OUTLINE, 2 * SheetView.OUTLINE_WIDTH));
        for (Placement placement : view.sheet().placements()) {
            Rectangle2D visible = view.visiblePart(placement);
            if (!visible.isEmpty()) {
                piece(view, placement, visible);
            }
        }
    }

    private void piece(SheetView view, Placement placement, Rectangle2D visible) throws IOException {
        Piece piece = view.layout().pieceOf(placement);
        Rectangle2D whole = view.onPage(view.areaOf(placement));
        Optional<BufferedImage> image = artwork.imageOf(piece, view.scale());
        fill(new Mark.Fill(Layer.PIECES, visible, image.isPresent() ? Palette.PAPER : Palette.colourOf(piece)));
        if (image.isPresent()) {
            AffineTransform transform =
                    new AffineTransform(whole.getWidth(), 0, 0, whole.getHeight(), whole.getX(), whole.getY());
            transform.quadrantRotate(placement.rotated() ? 1 : 0, 0.5, 0.5);
            image(image.get(), transform, visible);
        }
        stroke(new Mark.Stroke(Layer.PIECES, visible, Palette.OUTLINE, SheetView.outlineWidth(whole)));
    }
}
