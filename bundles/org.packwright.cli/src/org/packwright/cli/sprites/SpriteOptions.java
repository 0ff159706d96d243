package org.packwright.cli.sprites;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.cli.options.OptionGroup;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.Decimals;
import org.packwright.sprites.pack.Arrangement;
import org.packwright.sprites.pack.AtlasPacker;
import org.packwright.sprites.pack.PageRules;
import org.packwright.sprites.write.AtlasFiles;
import picocli.CommandLine.Option;

/** The options that only images have. */
final class SpriteOptions implements OptionGroup {
    @Option(names = "--crop", description = "Cut off transparent borders, and record the offsets.")
    private boolean crop;

    @Option(
            names = "--extrude",
            paramLabel = "N",
            description = "Repeat each sprite's outermost pixels N times, against seams when it is scaled. The gap"
                    + " becomes at least 2N and the margin at least N.")
    private String extrude = "0";

    @Option(
            names = "--arrange",
            paramLabel = "NAME",
            description = "One of: packed, horizontal, vertical. A row or a column goes by name. Default: packed.")
    private String arrangement = "packed";

    @Option(
            names = "--css-prefix",
            paramLabel = "TEXT",
            description = "What each CSS class starts with. Default: " + AtlasFiles.DEFAULT_PREFIX)
    private String classPrefix = AtlasFiles.DEFAULT_PREFIX;

    @Override
    public String heading() {
        return "Sprites";
    }

    boolean crop() {
        return crop;
    }

    AtlasPacker packer(PageRules rules, SolverSettings settings) {
        return new AtlasPacker(rules, Decimals.parseInt("extrude", extrude), arrangement(), settings);
    }

    AtlasFiles files(List<Path> outputs) {
        return new AtlasFiles(outputs.stream().distinct().toList(), classPrefix);
    }

    private Arrangement arrangement() {
        return Stream.of(Arrangement.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(arrangement))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "arrange", "must be packed, horizontal or vertical, but is " + Decimals.quote(arrangement)));
    }
}
