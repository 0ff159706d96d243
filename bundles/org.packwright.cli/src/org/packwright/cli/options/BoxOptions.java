package org.packwright.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.text.Lengths;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.text.Decimals;
import picocli.CommandLine.Option;

/** The limits on the box, or the width of the strip. An option that is not given leaves the set as it is. */
public final class BoxOptions implements OptionGroup {
    @Option(names = "--max-width", paramLabel = "W", description = "The box may be no wider.")
    private @Nullable String maxWidth;

    @Option(names = "--max-height", paramLabel = "H", description = "The box may be no taller.")
    private @Nullable String maxHeight;

    @Option(names = "--max-aspect", paramLabel = "RATIO", description = "Limit on the longer side over the shorter.")
    private @Nullable String maxAspect;

    @Option(names = "--square", negatable = true, description = "The box must be a square.")
    private @Nullable Boolean square;

    @Option(names = "--power-of-two", negatable = true, description = "Each side must be 1, 2, 4, 8 and so on.")
    private @Nullable Boolean powerOfTwo;

    @Option(
            names = "--strip-width",
            paramLabel = "W",
            description = "Fill a strip of this width to the least height, in place of a box.")
    private @Nullable String stripWidth;

    @Override
    public String heading() {
        return "Smallest box (the default goal) or strip";
    }

    public Problem applyTo(Problem problem) {
        String width = stripWidth;
        if (width != null) {
            Optional<String> limit = firstLimit();
            if (limit.isPresent()) {
                throw conflict("--strip-width", limit.get());
            }
            return problem.withGoal(new Goal.Strip(Lengths.parse("strip-width", width, problem.unit())));
        }
        boolean box = problem.goal() instanceof Goal.Box || firstLimit().isPresent();
        return box ? problem.withGoal(box(problem)) : problem;
    }

    /** An option that was given and asks for a box or a strip. */
    Optional<String> goalOption() {
        return stripWidth != null ? Optional.of("--strip-width") : firstLimit();
    }

    List<@Nullable String> lengths() {
        return Arrays.asList(stripWidth, maxWidth, maxHeight);
    }

    static UsageException conflict(String option, String other) {
        return new UsageException(option + " and " + other + " ask for different goals; give only one of them");
    }

    private Optional<String> firstLimit() {
        return Stream.of(
                        maxWidth == null ? "" : "--max-width",
                        maxHeight == null ? "" : "--max-height",
                        maxAspect == null ? "" : "--max-aspect",
                        Boolean.TRUE.equals(square) ? "--square" : "",
                        Boolean.TRUE.equals(powerOfTwo) ? "--power-of-two" : "")
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    private Goal.Box box(Problem problem) {
        Goal.Box saved = problem.goal() instanceof Goal.Box box ? box : Goal.Box.UNLIMITED;
        String width = maxWidth;
        String height = maxHeight;
        String aspect = maxAspect;
        return new Goal.Box(
                width == null ? saved.maxWidth() : Lengths.parse("max-width", width, problem.unit()),
                height == null ? saved.maxHeight() : Lengths.parse("max-height", height, problem.unit()),
                aspect == null ? saved.maxAspect() : Decimals.parse("max-aspect", aspect),
                Given.orElse(square, saved.square()),
                Given.orElse(powerOfTwo, saved.powerOfTwo()));
    }
}
