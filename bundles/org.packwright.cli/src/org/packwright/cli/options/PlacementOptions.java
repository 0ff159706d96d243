package org.packwright.cli.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.text.Lengths;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import picocli.CommandLine.Option;

/** The rules that hold under every goal. An option that is not given leaves the set as it is. */
public final class PlacementOptions implements OptionGroup {
    @Option(
            names = "--rotate",
            negatable = true,
            description = "Allow quarter turns of the pieces that don't say. Default: no, or what a .pwset says.")
    private @Nullable Boolean rotate;

    @Option(
            names = {"--gap", "--kerf"},
            paramLabel = "LENGTH",
            description = "Least distance between pieces; none is kept to the edge. Default: 0.")
    private @Nullable String gap;

    @Option(
            names = {"--margin", "--trim"},
            paramLabel = "LENGTH",
            description = "Border left free along every edge. Default: 0.")
    private @Nullable String margin;

    @Override
    public String heading() {
        return "Placement";
    }

    public Problem applyTo(Problem problem) {
        return new Problem(
                problem.pieces(),
                problem.goal(),
                Given.orElse(rotate, problem.rotate()),
                lengthOr(problem.gap(), "gap", gap, problem.unit()),
                lengthOr(problem.margin(), "margin", margin, problem.unit()),
                problem.unit());
    }

    List<@Nullable String> lengths() {
        return Arrays.asList(gap, margin);
    }

    private static BigDecimal lengthOr(BigDecimal saved, String field, @Nullable String given, Unit unit) {
        return given == null ? saved : Lengths.parse(field, given, unit);
    }
}
