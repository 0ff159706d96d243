package org.packwright.ui.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;

/** Sheets in rows from the top left, each at the bottom left of an equal cell. All measures are lengths. */
record SheetGrid(int sheets, int columns, double cellWidth, double cellHeight, double columnGap, double rowGap) {
    private static final int COLUMN_GAP_PIXELS = 24;
    private static final int ROW_GAP_PIXELS = 32;
    /** Among hundreds of sheets, gaps of fixed pixels would leave the sheets no room. */
    private static final double LARGEST_GAP_SHARE = 0.4;
    /** A limit further out than this would shrink the layout too much, and is left out of sight. */
    private static final double FURTHEST_LIMIT_SHARE = 1.5;

    /** The grid whose sheets come out largest in an area of pixels. */
    static SheetGrid of(Drawing drawing, int width, int height) {
        List<SheetDrawing> sheets = drawing.sheets();
        double cellWidth =
                sheets.stream().mapToDouble(SheetDrawing::width).max().orElse(1);
        double cellHeight =
                sheets.stream().mapToDouble(SheetDrawing::height).max().orElse(1);
        if (drawing.layout().problem().goal() instanceof Goal.Box box) {
            cellWidth = withLimit(cellWidth, box.maxWidth());
            cellHeight = withLimit(cellHeight, box.maxHeight());
        }
        SheetGrid best = new SheetGrid(Math.max(1, sheets.size()), 1, cellWidth, cellHeight, 0, 0);
        for (int columns = 2; columns <= sheets.size(); columns++) {
            SheetGrid wider = new SheetGrid(sheets.size(), columns, cellWidth, cellHeight, 0, 0);
            best = wider.scaleToFit(width, height) > best.scaleToFit(width, height) ? wider : best;
        }
        return best;
    }

    double scaleToFit(int width, int height) {
        return Math.min(
                scaleToFit(width, columns, cellWidth, COLUMN_GAP_PIXELS),
                scaleToFit(height, rows(), cellHeight, ROW_GAP_PIXELS));
    }

    /** With gaps that leave room for the captions at this scale. */
    SheetGrid spacedFor(double scale) {
        return new SheetGrid(
                sheets,
                columns,
                cellWidth,
                cellHeight,
                Math.min(COLUMN_GAP_PIXELS / scale, LARGEST_GAP_SHARE * cellWidth),
                Math.min(ROW_GAP_PIXELS / scale, LARGEST_GAP_SHARE * cellHeight));
    }

    int rows() {
        return (sheets + columns - 1) / columns;
    }

    double width() {
        return columns * (cellWidth + columnGap) - columnGap;
    }

    double height() {
        return rows() * (cellHeight + rowGap) - rowGap;
    }

    double left(int sheet) {
        return sheet % columns * (cellWidth + columnGap);
    }

    double bottom(int sheet) {
        return (rows() - 1 - sheet / columns) * (cellHeight + rowGap);
    }

    double[] columnLefts() {
        return IntStream.range(0, columns).mapToDouble(this::left).toArray();
    }

    double[] rowBottoms() {
        return IntStream.range(0, rows())
                .mapToDouble(row -> bottom(row * columns))
                .toArray();
    }

    private static double scaleToFit(int pixels, int cells, double cell, int gapPixels) {
        double withFixedGaps = (pixels - (cells - 1.0) * gapPixels) / (cells * cell);
        double withSharedGaps = Math.max(1, pixels) / (cell * (cells + (cells - 1) * LARGEST_GAP_SHARE));
        return Math.max(withFixedGaps, withSharedGaps);
    }

    private static double withLimit(double side, @Nullable BigDecimal limit) {
        return limit != null && limit.doubleValue() <= side * FURTHEST_LIMIT_SHARE ? limit.doubleValue() : side;
    }
}
