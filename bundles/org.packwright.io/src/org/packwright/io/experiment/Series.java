package org.packwright.io.experiment;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.packwright.model.experiment.Milestone;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Trial;

/**
 * The curves of one configuration. Each level holds until the next; a run that has ended keeps its last efficiency.
 *
 * @param colour as {@code 0xRRGGBB}
 * @param levels over the finished runs that found a layout, from where all of them have one to the end of the longest
 * @param underWay those of a run that has not finished
 */
public record Series(String name, int colour, List<Level> levels, List<Level> underWay) {
    /** The least, mean and best of the runs' best fitness so far. */
    public record Level(double x, double least, double mean, double best) {}

    /** Levels that lie closer together than one part in this many of the whole curve could not be told apart. */
    private static final int RESOLUTION = 1000;

    /** Far apart in hue or lightness, and all dark enough for a thin line on white. */
    private static final int[] COLOURS = {
        0x1F6FC5, 0xE06A10, 0x12916B, 0xB83A8C, 0x6C4FC4, 0x8A6A12, 0x1BA3C6, 0xC9302C, 0x4B5563, 0x7A9E1E
    };

    public static int colourOf(int configuration) {
        return COLOURS[configuration % COLOURS.length];
    }

    static Series of(Outcome outcome, int configuration, Abscissa abscissa) {
        List<Trial> found = outcome.trials().stream()
                .filter(trial -> !trial.improvements().isEmpty())
                .toList();
        double end = found.stream()
                .mapToDouble(trial -> abscissa.of(trial.end()))
                .max()
                .orElse(0);
        return new Series(
                outcome.configuration().name(),
                colourOf(configuration),
                levels(found.stream().map(Trial::improvements).toList(), end, abscissa),
                outcome.underWay().isEmpty() ? List.of() : levels(List.of(outcome.underWay()), 0, abscissa));
    }

    /** The level in force, if the curve has begun by then. */
    public Optional<Level> at(double x) {
        return levels.stream().takeWhile(level -> level.x() <= x).reduce((earlier, later) -> later);
    }

    private static List<Level> levels(List<List<Milestone>> curves, double end, Abscissa abscissa) {
        List<Level> levels = new ArrayList<>();
        int[] reached = new int[curves.size()];
        for (double x : steps(curves, end, abscissa)) {
            DoubleSummaryStatistics fitness = new DoubleSummaryStatistics();
            for (int run = 0; run < reached.length; run++) {
                List<Milestone> curve = curves.get(run);
                while (reached[run] + 1 < curve.size() && abscissa.of(curve.get(reached[run] + 1)) <= x) {
                    reached[run]++;
                }
                fitness.accept(curve.get(reached[run]).efficiency());
            }
            levels.add(new Level(x, fitness.getMin(), fitness.getAverage(), fitness.getMax()));
        }
        return List.copyOf(levels);
    }

    /** Where a level begins, in rising order. */
    private static double[] steps(List<List<Milestone>> curves, double end, Abscissa abscissa) {
        if (curves.isEmpty()) {
            return new double[0];
        }
        double start = curves.stream()
                .mapToDouble(curve -> abscissa.of(curve.get(0)))
                .max()
                .orElseThrow();
        DoubleStream changes = curves.stream().flatMap(List::stream).mapToDouble(abscissa::of);
        double[] all = DoubleStream.concat(changes, DoubleStream.of(end))
                .filter(x -> x >= start)
                .sorted()
                .toArray();
        double cell = Math.max(Double.MIN_NORMAL, all[all.length - 1] / RESOLUTION);
        return IntStream.range(0, all.length)
                .filter(index -> index == 0
                        || index == all.length - 1
                        || Math.floor(all[index] / cell) < Math.floor(all[index + 1] / cell))
                .mapToDouble(index -> all[index])
                .distinct()
                .toArray();
    }
}
