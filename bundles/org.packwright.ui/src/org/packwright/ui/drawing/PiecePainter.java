package org.packwright.ui.drawing;

import java.util.BitSet;
import org.packwright.io.display.Palette;

/** Paints the waste and the copies of one sheet onto a raster. */
record PiecePainter(SheetDrawing sheet, Pictures pictures, BitSet selected, Projection projection, Raster raster) {
    private static final int SMALLEST_OUTLINED = 4;
    private static final int SMALLEST_MARKED = 8;
    private static final int LARGEST_MARK = 9;
    /** Outlines fade on small copies, where they would drown the colours. */
    private static final int OUTLINE_OPACITY_PER_PIXEL = 10;

    void paint() {
        raster.hatch(Palette.WASTE, Colours.HATCH);
        for (int copy = 0; copy < sheet.copies(); copy++) {
            paint(copy, false);
        }
        // Last, so that no neighbour covers their frames.
        for (int copy = 0; !selected.isEmpty() && copy < sheet.copies(); copy++) {
            if (selected.get(sheet.piece(copy))) {
                paint(copy, true);
            }
        }
    }

    private void paint(int copy, boolean highlighted) {
        int left = projection.pixelX(sheet.left(copy));
        int top = projection.pixelY(sheet.top(copy));
        int right = Math.max(left + 1, projection.pixelX(sheet.right(copy)));
        int bottom = Math.max(top + 1, projection.pixelY(sheet.bottom(copy)));
        if (!raster.touches(left, top, right, bottom)) {
            return;
        }
        Picture picture = pictures.of(sheet.piece(copy));
        int colour = picture != null ? Palette.PAPER : highlighted ? Colours.SELECTION : sheet.colour(copy);
        raster.fill(left, top, right, bottom, colour);
        if (picture != null) {
            paintPicture(copy, picture);
        }
        int side = Math.min(right - left, bottom - top);
        if (side >= SMALLEST_OUTLINED) {
            int opacity = picture != null ? 64 : Math.min(255, side * OUTLINE_OPACITY_PER_PIXEL);
            int outline = Colours.blend(Palette.OUTLINE, colour, opacity);
            // One pixel over, so that neighbours share a line.
            raster.frame(left, top, right + 1, bottom + 1, 1, outline);
            if (side >= SMALLEST_MARKED && sheet.isTurned(copy)) {
                raster.dogEar(right, top, Math.min(LARGEST_MARK, side / 2), outline);
            }
        }
        if (highlighted && (picture != null || side < SMALLEST_MARKED)) {
            raster.frame(left - 2, top - 2, right + 2, bottom + 2, 3, Colours.SELECTION);
        }
    }

    private void paintPicture(int copy, Picture picture) {
        raster.draw(
                picture,
                sheet.isTurned(copy),
                projection.exactX(sheet.left(copy)),
                projection.exactY(sheet.top(copy)),
                projection.exactX(sheet.right(copy)),
                projection.exactY(sheet.bottom(copy)));
    }
}
