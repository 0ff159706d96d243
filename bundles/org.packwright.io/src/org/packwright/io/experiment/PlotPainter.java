package org.packwright.io.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.packwright.io.display.Palette;
import org.packwright.io.experiment.Pen.Stroke;
import org.packwright.io.experiment.Series.Level;
import org.packwright.model.text.Decimals;

/** Lays a plot out at one size and draws it. The screen and the SVG file differ only in their pens. */
public final class PlotPainter {
    private static final int GRID = 0xE4E7EB;
    private static final int MARGIN = 14;
    private static final int SPACE = 6;
    private static final String Y_TITLE = "Best fitness";

    private final Plot plot;
    private final Pen pen;
    private final Legend legend;
    private final int left;
    private final int right;
    private final int top;
    private final int bottom;

    public PlotPainter(Plot plot, Pen pen, int width, int height) {
        this.plot = plot;
        this.pen = pen;
        List<BigDecimal> xTicks = plot.xAxis().ticks();
        left = MARGIN + pen.widthOf(plot.yAxis().ticks().get(0).toPlainString()) + SPACE;
        right = Math.max(
                left + 1,
                width - MARGIN - pen.widthOf(xTicks.get(xTicks.size() - 1).toPlainString()) / 2);
        legend = new Legend(plot, pen, right - left, height / 3);
        top = MARGIN + pen.lineHeight() * 3 / 2;
        bottom = Math.max(top + 1, height - MARGIN - legend.height() - 2 * (pen.lineHeight() + SPACE));
    }

    public void paint() {
        paintYAxis();
        paintXAxis();
        plot.series().forEach(this::paintBand);
        for (double target : plot.targets()) {
            pen.line(Palette.TEXT, Stroke.DASHED, left, yOf(target), right, yOf(target));
            pen.text(Palette.TEXT, "target " + Decimals.format(target), left + SPACE, yOf(target) + 1);
        }
        for (Series series : plot.series()) {
            pen.line(series.colour(), Stroke.THIN, stairs(series.underWay(), Level::mean));
            paintMean(series);
        }
        legend.paint(left, bottom + 2 * (pen.lineHeight() + SPACE));
    }

    /** If the point lies between the axes, marks it with an upright line and returns the value of x there. */
    public OptionalDouble paintCursor(int x, int y) {
        if (x < left || x > right || y < top || y > bottom) {
            return OptionalDouble.empty();
        }
        pen.line(Palette.FAINT_TEXT, Stroke.THIN, x, top, x, bottom);
        return OptionalDouble.of(plot.xAxis().valueAt((double) (x - left) / (right - left)));
    }

    private void paintYAxis() {
        pen.text(Palette.TEXT, Y_TITLE, MARGIN, MARGIN - SPACE);
        int freeBelow = Integer.MAX_VALUE;
        for (BigDecimal tick : plot.yAxis().ticks()) {
            int y = yOf(tick.doubleValue());
            String label = tick.toPlainString();
            pen.line(GRID, Stroke.THIN, left, y, right, y);
            if (y <= freeBelow) {
                pen.text(Palette.FAINT_TEXT, label, left - SPACE - pen.widthOf(label), y - pen.lineHeight() / 2);
                freeBelow = y - pen.lineHeight();
            }
        }
    }

    private void paintXAxis() {
        int freeFrom = Integer.MIN_VALUE;
        for (BigDecimal tick : plot.xAxis().ticks()) {
            int x = xOf(tick.doubleValue());
            String label = Decimals.format(tick);
            int labelLeft = x - pen.widthOf(label) / 2;
            pen.line(GRID, Stroke.THIN, x, top, x, bottom);
            if (labelLeft >= freeFrom) {
                pen.text(Palette.FAINT_TEXT, label, labelLeft, bottom + SPACE);
                freeFrom = labelLeft + pen.widthOf(label) + SPACE;
            }
        }
        pen.line(Palette.FAINT_TEXT, Stroke.THIN, left, top, left, bottom, right, bottom);
        String title = plot.abscissa().title();
        pen.text(Palette.TEXT, title, (left + right - pen.widthOf(title)) / 2, bottom + SPACE + pen.lineHeight());
    }

    private void paintBand(Series series) {
        int[] upper = stairs(series.levels(), Level::best);
        int[] lower = stairs(series.levels(), Level::least);
        int[] outline = Arrays.copyOf(upper, upper.length + lower.length);
        for (int index = 0; index < lower.length; index += 2) {
            System.arraycopy(lower, index, outline, outline.length - 2 - index, 2);
        }
        pen.tint(series.colour(), outline);
    }

    /** Ends in a small square, which is all that shows of runs too short for this scale. */
    private void paintMean(Series series) {
        int[] mean = stairs(series.levels(), Level::mean);
        if (mean.length > 0) {
            int x = mean[mean.length - 2];
            int y = mean[mean.length - 1];
            pen.line(series.colour(), Stroke.THICK, mean);
            pen.line(
                    series.colour(),
                    Stroke.THICK,
                    x - 2,
                    y - 2,
                    x + 2,
                    y - 2,
                    x + 2,
                    y + 2,
                    x - 2,
                    y + 2,
                    x - 2,
                    y - 2);
        }
    }

    private int[] stairs(List<Level> levels, ToDoubleFunction<Level> fitness) {
        IntStream.Builder points = IntStream.builder();
        for (int index = 0; index < levels.size(); index++) {
            int y = yOf(fitness.applyAsDouble(levels.get(index)));
            Level next = levels.get(Math.min(index + 1, levels.size() - 1));
            points.add(xOf(levels.get(index).x())).add(y).add(xOf(next.x())).add(y);
        }
        return points.build().toArray();
    }

    private int xOf(double value) {
        return left + (int) Math.round(plot.xAxis().shareOf(value) * (right - left));
    }

    private int yOf(double fitness) {
        return bottom - (int) Math.round(plot.yAxis().shareOf(fitness) * (bottom - top));
    }
}
