package org.packwright.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.packwright.io.display.Palette;
import org.packwright.io.experiment.Abscissa;
import org.packwright.io.experiment.Plot;
import org.packwright.io.experiment.Series;
import org.packwright.io.experiment.Series.Level;
import org.packwright.io.experiment.Statistic;

/** The values of all curves at one place on the x axis, as a small table beside the pointer. */
record Readout(List<Row> rows) {
    record Row(int colour, String name, List<String> figures) {}

    private static final int PADDING = 8;
    private static final int FROM_POINTER = 14;

    static Readout of(Plot plot, double x) {
        boolean whole = plot.abscissa() == Abscissa.ITERATIONS;
        double place = whole ? Math.round(x) : x;
        String heading = whole ? "Iteration " + Math.round(x) : String.format(Locale.ROOT, "%.3f s", x);
        List<Row> rows =
                new ArrayList<>(List.of(new Row(Palette.FAINT_TEXT, heading, List.of("least", "mean", "best"))));
        for (Series series : plot.series()) {
            series.at(place).ifPresent(level -> rows.add(new Row(series.colour(), series.name(), figures(level))));
        }
        return new Readout(rows);
    }

    void paint(ScreenPen pen, Point pointer, Rectangle within) {
        int nameWidth =
                rows.stream().mapToInt(row -> pen.widthOf(row.name())).max().orElse(0);
        int figureWidth = pen.widthOf(Statistic.fitness(0)) + 2 * PADDING;
        Rectangle box = new Rectangle(
                pointer.x + FROM_POINTER,
                pointer.y + FROM_POINTER,
                nameWidth + rows.get(0).figures().size() * figureWidth + 2 * PADDING,
                rows.size() * pen.lineHeight() + 2 * PADDING);
        if (box.right() >= within.right()) {
            box.x = Math.max(0, pointer.x - FROM_POINTER - box.width);
        }
        box.y = Math.max(0, Math.min(box.y, within.bottom() - 1 - box.height));
        pen.fill(Palette.FAINT_TEXT, box.getExpanded(1, 1));
        pen.fill(Palette.PAPER, box);
        int y = box.y + PADDING;
        for (Row row : rows) {
            pen.text(row.colour(), row.name(), box.x + PADDING, y);
            int right = box.x + PADDING + nameWidth;
            for (String figure : row.figures()) {
                right += figureWidth;
                pen.text(row.colour(), figure, right - pen.widthOf(figure), y);
            }
            y += pen.lineHeight();
        }
    }

    private static List<String> figures(Level level) {
        return DoubleStream.of(level.least(), level.mean(), level.best())
                .mapToObj(Statistic::fitness)
                .toList();
    }
}
