package org.packwright.ui.experiment;

import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.display.Palette;
import org.packwright.io.experiment.Plot;
import org.packwright.io.experiment.PlotPainter;

/** The plot, with the values under the pointer. */
final class PlotFigure extends Figure {
    private static final String INVITATION = "Press Start to plot the best fitness of repeated runs.";

    private Optional<Plot> plot = Optional.empty();
    private @Nullable Point pointer;

    Optional<Plot> plot() {
        return plot;
    }

    void show(Plot shown) {
        plot = Optional.of(shown);
        repaint();
    }

    void pointAt(@Nullable Point location) {
        pointer = location;
        repaint();
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        ScreenPen pen = new ScreenPen(graphics);
        pen.fill(Palette.PAPER, bounds);
        if (plot.isEmpty()) {
            pen.text(Palette.FAINT_TEXT, INVITATION, (bounds.width - pen.widthOf(INVITATION)) / 2, bounds.height / 2);
            return;
        }
        PlotPainter painter = new PlotPainter(plot.get(), pen, bounds.width, bounds.height);
        painter.paint();
        Point at = pointer;
        if (at != null) {
            painter.paintCursor(at.x, at.y)
                    .ifPresent(x -> Readout.of(plot.get(), x).paint(pen, at, bounds));
        }
    }
}
