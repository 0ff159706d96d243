package org.packwright.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.terminal.Terminal;
import org.packwright.cli.terminal.UsageException;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.GeneticOptions;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;
import org.packwright.solver.Solver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each {@link SolverOption} of the model, so that a new setting needs no change here. */
public final class SolverOptions {
    private final Map<SolverOption, OptionSpec> specs = new LinkedHashMap<>();

    private record Heading(String heading) implements OptionGroup {}

    @Spec
    void addOptionsTo(CommandSpec mixin) {
        mixin.addMixin("search", group("Search (the first limit met stops it)", SolverOption.COMMON));
        mixin.addMixin("genetic", group("Genetic and hybrid algorithms", GeneticOptions.ALL));
    }

    /** Overrides the settings with the options given, and reports all invalid ones together. */
    public SolverSettings applyTo(SolverSettings settings) {
        SettingsText texts = SettingsText.of(settings);
        for (SolverOption option : specs.keySet()) {
            String given = given(option);
            texts = given == null ? texts : texts.with(option, given);
        }
        List<InvalidValueException> errors = texts.errors();
        if (!errors.isEmpty()) {
            throw new UsageException(
                    errors.stream().map(error -> "--" + error.getMessage()).collect(Collectors.joining("\n")));
        }
        return texts.toSettings();
    }

    /** Tells of each option that was given but has no effect with these settings. */
    public void noticeIdle(SolverSettings settings, Terminal terminal) {
        List<String> obeyed = Solver.algorithms().stream()
                .filter(algorithm -> algorithm.id().equals(settings.algorithm()))
                .flatMap(algorithm -> algorithm.optionKeys().stream())
                .toList();
        for (SolverOption option : GeneticOptions.ALL) {
            if (given(option) == null) {
                continue;
            }
            if (!obeyed.contains(option.key())) {
                terminal.notice("--" + option.key() + " has no effect on --algorithm " + settings.algorithm());
            } else if (!GeneticOptions.applies(option, SettingsText.of(settings))) {
                terminal.notice("--" + option.key() + " has no effect with the operators chosen");
            }
        }
    }

    private @Nullable String given(SolverOption option) {
        return specs.get(option).<@Nullable String>getValue();
    }

    private CommandSpec group(String heading, List<SolverOption> options) {
        CommandSpec group = CommandSpec.wrapWithoutInspection(new Heading(heading));
        for (SolverOption option : options) {
            OptionSpec spec = OptionSpec.builder("--" + option.key())
                    .type(String.class)
                    .paramLabel(labelOf(option))
                    .description(describe(option))
                    .build();
            specs.put(option, spec);
            group.addOption(spec);
        }
        return group;
    }

    private static String labelOf(SolverOption option) {
        if (option == SolverOption.TIME) {
            return "SECONDS";
        }
        return option == SolverOption.ALGORITHM || !option.choices().isEmpty() ? "NAME" : "N";
    }

    private static String[] describe(SolverOption option) {
        String byDefault = option.printer().apply(SolverSettings.DEFAULT);
        List<String> lines = new ArrayList<>();
        lines.add(option.help()
                + (option.choices().isEmpty() ? "" : " One of: " + String.join(", ", option.choices()) + ".")
                + (byDefault.isEmpty() || option.help().contains("Default:") ? "" : " Default: " + byDefault + "."));
        if (option == SolverOption.ALGORITHM) {
            Solver.algorithms().forEach(algorithm -> lines.add(algorithm.id() + ": " + algorithm.summary()));
        }
        // Picocli takes each line for a format string.
        return lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new);
    }
}
