package org.packwright.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.packwright.ui.drawing.LayoutCanvas;

/** Gives tiles one size and sets them side by side, in more rows than one only if that shows them much larger. */
final class TileLayout extends Layout {
    private static final int GAP = 4;
    private static final double GAIN_WORTH_A_ROW = 1.2;

    @Override
    @NonNullByDefault({})
    protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flushCache) {
        return new Point(Math.max(0, widthHint), Math.max(0, heightHint));
    }

    @Override
    @NonNullByDefault({})
    protected void layout(Composite composite, boolean flushCache) {
        List<Tile> tiles =
                Stream.of(composite.getChildren()).map(Tile.class::cast).toList();
        Rectangle area = composite.getClientArea();
        int columns = tiles.size();
        for (int rows = 2; rows <= tiles.size(); rows++) {
            int fewer = (tiles.size() + rows - 1) / rows;
            if (fewer < columns && scale(tiles, fewer, area) > GAIN_WORTH_A_ROW * scale(tiles, columns, area)) {
                columns = fewer;
            }
        }
        for (int tile = 0; tile < tiles.size(); tile++) {
            Point size = tileSize(tiles.size(), columns, area);
            tiles.get(tile).setBounds(tile % columns * (size.x + GAP), tile / columns * (size.y + GAP), size.x, size.y);
        }
    }

    private static double scale(List<Tile> tiles, int columns, Rectangle area) {
        Point size = tileSize(tiles.size(), columns, area);
        Point canvas = new Point(size.x, size.y - Tile.TITLE_HEIGHT);
        return tiles.stream()
                .mapToDouble(tile -> LayoutCanvas.scaleToFit(tile.entry().drawing(), canvas))
                .min()
                .orElseThrow();
    }

    private static Point tileSize(int tiles, int columns, Rectangle area) {
        int rows = (tiles + columns - 1) / columns;
        return new Point((area.width + GAP) / columns - GAP, (area.height + GAP) / rows - GAP);
    }
}
