package org.packwright.io.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.io.experiment.Series.Level;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;

/** Best fitness so far against iterations or seconds: what to draw, whatever the size of the picture. */
public record Plot(Abscissa abscissa, Axis xAxis, Axis yAxis, List<Series> series, List<Double> targets) {
    /** The steep first part of the curves may run off the bottom, or it would flatten all the rest. */
    private static final double STEEP_SHARE = 0.02;

    private static final double FINEST_FITNESS = 0.001;
    private static final double FINEST_SECONDS = 0.001;

    public static Plot of(Results results, Abscissa abscissa) {
        List<Outcome> outcomes = results.outcomes();
        List<Series> series = IntStream.range(0, outcomes.size())
                .mapToObj(index -> Series.of(outcomes.get(index), index, abscissa))
                .toList();
        TreeSet<Double> targets = new TreeSet<>();
        for (Outcome outcome : outcomes) {
            Double target = outcome.configuration().settings().target();
            if (target != null) {
                targets.add(target);
            }
        }
        List<List<Level>> curves = series.stream()
                .flatMap(one -> Stream.of(one.levels(), one.underWay()))
                .toList();
        double end = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(Level::x)
                .max()
                .orElse(1);
        Axis xAxis = Axis.covering(0, end, abscissa == Abscissa.ITERATIONS ? 1 : FINEST_SECONDS);
        return new Plot(abscissa, xAxis, fitnessAxis(curves, end * STEEP_SHARE, targets), series, List.copyOf(targets));
    }

    private static Axis fitnessAxis(List<List<Level>> curves, double from, Set<Double> targets) {
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        for (List<Level> curve : curves) {
            for (int index = 0; index < curve.size(); index++) {
                if (index == curve.size() - 1 || curve.get(index + 1).x() > from) {
                    shown.accept(curve.get(index).least());
                    shown.accept(curve.get(index).best());
                }
            }
        }
        if (shown.getCount() == 0) {
            return Axis.covering(0, 1, FINEST_FITNESS);
        }
        targets.forEach(shown::accept);
        // Some room keeps a flat curve and the target line off the frame.
        double room = Math.max(FINEST_FITNESS, (shown.getMax() - shown.getMin()) / 50);
        return Axis.covering(Math.max(0, shown.getMin() - room), Math.min(1, shown.getMax() + room), FINEST_FITNESS);
    }
}
