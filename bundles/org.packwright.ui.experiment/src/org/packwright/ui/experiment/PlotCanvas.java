package org.packwright.ui.experiment;

import java.util.Optional;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.packwright.io.experiment.Plot;

/** Shows a {@link PlotFigure}, and tells it where the pointer is. */
final class PlotCanvas extends Canvas {
    private final PlotFigure figure = new PlotFigure();

    PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        new LightweightSystem(this).setContents(figure);
        addListener(SWT.MouseMove, event -> figure.pointAt(new Point(event.x, event.y)));
        addListener(SWT.MouseExit, event -> figure.pointAt(null));
    }

    void show(Plot plot) {
        figure.show(plot);
    }

    Optional<Plot> plot() {
        return figure.plot();
    }
}
