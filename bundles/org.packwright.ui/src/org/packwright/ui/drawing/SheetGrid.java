package org.packwright.ui.drawing;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;

/** Sheets in reading order from the top left, each at the bottom left of its cell. Rows count from the bottom. */
record SheetGrid(Tracks columns, Tracks rows) {
    private static final int COLUMN_GAP_PIXELS = 20;
    /** Room for a caption. */
    private static final int ROW_GAP_PIXELS = 30;
    /** A limit further out than this would shrink the layout too much, and is left out of sight. */
    private static final double FURTHEST_LIMIT_SHARE = 1.5;

    /** The grid whose sheets come out largest in an area of pixels. */
    static SheetGrid of(Drawing drawing, int width, int height) {
        List<SheetDrawing> sheets = drawing.sheets();
        if (sheets.isEmpty()) {
            return of(new double[] {1}, new double[] {1});
        }
        double[] widths = sheets.stream().mapToDouble(SheetDrawing::width).toArray();
        double[] heights = sheets.stream().mapToDouble(SheetDrawing::height).toArray();
        if (drawing.layout().problem().goal() instanceof Goal.Box box) {
            widths[0] = withLimit(widths[0], box.maxWidth());
            heights[0] = withLimit(heights[0], box.maxHeight());
        }
        SheetGrid best = inColumns(1, widths, heights);
        // Beyond a few columns, steps of an eighth find a grid as good in a fraction of the time.
        for (int columns = 2; columns <= sheets.size(); columns += 1 + columns / 8) {
            SheetGrid wider = inColumns(columns, widths, heights);
            best = wider.scaleToFit(width, height) > best.scaleToFit(width, height) ? wider : best;
        }
        return best;
    }

    double scaleToFit(int width, int height) {
        return Math.min(columns.scaleToFit(width), rows.scaleToFit(height));
    }

    SheetGrid spacedFor(double scale) {
        return new SheetGrid(columns.spacedFor(scale), rows.spacedFor(scale));
    }

    int columnOf(int sheet) {
        return sheet % columns.count();
    }

    int rowOf(int sheet) {
        return rows.count() - 1 - sheet / columns.count();
    }

    private static SheetGrid inColumns(int columns, double[] widths, double[] heights) {
        double[] columnWidths = new double[columns];
        double[] rowHeights = new double[(widths.length + columns - 1) / columns];
        for (int sheet = 0; sheet < widths.length; sheet++) {
            int row = rowHeights.length - 1 - sheet / columns;
            columnWidths[sheet % columns] = Math.max(columnWidths[sheet % columns], widths[sheet]);
            rowHeights[row] = Math.max(rowHeights[row], heights[sheet]);
        }
        return of(columnWidths, rowHeights);
    }

    private static SheetGrid of(double[] columnWidths, double[] rowHeights) {
        return new SheetGrid(new Tracks(columnWidths, COLUMN_GAP_PIXELS), new Tracks(rowHeights, ROW_GAP_PIXELS));
    }

    private static double withLimit(double side, @Nullable BigDecimal limit) {
        return limit != null && limit.doubleValue() <= side * FURTHEST_LIMIT_SHARE ? limit.doubleValue() : side;
    }
}
