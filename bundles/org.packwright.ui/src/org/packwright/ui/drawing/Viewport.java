package org.packwright.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/** What is in sight. Canvases of one size that share a viewport show one scale, and zoom and pan together. */
public final class Viewport {
    static final double ZOOM_STEP = 1.25;

    private static final double SMALLEST_SHARE_OF_FIT = 0.25;
    private static final double LARGEST_PIECE_PIXELS = 4000;
    /** Beyond this, doubles can no longer tell neighbouring pixels apart. */
    private static final double DEEPEST_ZOOM = 1e11;

    private final List<LayoutCanvas> canvases = new ArrayList<>();
    private Projection projection = new Projection(1, 0, 0);
    private Rectangle room = new Rectangle();
    private double fitScale = 1;
    private double largestScale = 1;
    private boolean fitted = true;
    private boolean cutsShown;

    /** Pixels per unit of length. */
    double scale() {
        return projection.scale();
    }

    /** Shows everything, and keeps doing so through new layouts and resizing until the user zooms or pans. */
    public void fit() {
        fitted = true;
        update();
    }

    void zoom(double factor) {
        zoom(factor, room.x + room.width / 2, room.y + room.height / 2);
    }

    void zoom(double factor, int pixelX, int pixelY) {
        double wanted = Math.max(fitScale * SMALLEST_SHARE_OF_FIT, Math.min(largestScale, scale() * factor));
        moveTo(projection.zoomed(wanted / scale(), pixelX, pixelY));
    }

    boolean isFitted() {
        return fitted;
    }

    /** Fills the room with what these pixels show now. */
    void zoomTo(Rectangle area) {
        double factor = Math.min(room.width / (area.width + 1.0), room.height / (area.height + 1.0));
        Point from = area.getCenter();
        Point to = room.getCenter();
        moveTo(projection.zoomed(factor, from.x, from.y).moved(to.x - from.x, to.y - from.y));
    }

    void pan(int right, int down) {
        moveTo(projection.moved(right, down));
    }

    void showCuts(boolean shown) {
        cutsShown = shown;
        canvases.forEach(LayoutCanvas::planCuts);
    }

    boolean areCutsShown() {
        return cutsShown;
    }

    Projection projection() {
        return projection;
    }

    void add(LayoutCanvas canvas) {
        canvases.add(canvas);
        canvas.addDisposeListener(event -> canvases.remove(canvas));
    }

    /** To be called when a canvas has a new layout or size. */
    void update() {
        List<Scene> scenes = canvases.stream()
                .flatMap(canvas -> canvas.scene().stream())
                .filter(scene -> !scene.room().isEmpty())
                .toList();
        if (!scenes.isEmpty()) {
            room = scenes.get(0).room();
            fitScale = scenes.stream().mapToDouble(Scene::scaleToFit).min().orElseThrow();
            double shortestSide =
                    scenes.stream().mapToDouble(Scene::shortestSide).min().orElseThrow();
            largestScale = Math.min(fitScale * DEEPEST_ZOOM, LARGEST_PIECE_PIXELS / shortestSide);
            scenes.forEach(scene -> scene.arrange(fitScale));
            if (fitted) {
                projection = centred(scenes.stream().map(Scene::grid).toList());
            }
        }
        canvases.forEach(LayoutCanvas::viewChanged);
    }

    private Projection centred(List<SheetGrid> grids) {
        double width = grids.stream()
                        .mapToDouble(grid -> grid.columns().extent())
                        .max()
                        .orElseThrow()
                * fitScale;
        double height =
                grids.stream().mapToDouble(grid -> grid.rows().extent()).max().orElseThrow() * fitScale;
        return new Projection(fitScale, room.x + (room.width - width) / 2, room.y + (room.height + height) / 2);
    }

    private void moveTo(Projection moved) {
        projection = moved;
        fitted = false;
        canvases.forEach(LayoutCanvas::viewChanged);
    }
}
