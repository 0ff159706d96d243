package org.packwright.cli.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.packwright.cli.terminal.UsageException;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.text.Decimals;
import org.packwright.model.text.SolverOption;

/** The {@code --vary} arguments: every combination of their values is a configuration. */
final class Variations {
    private final Map<String, List<String>> valuesByOption = new LinkedHashMap<>();

    Variations(List<String> arguments) {
        for (String argument : arguments) {
            String[] sides = argument.split("=", 2);
            String option = sides[0].strip().replaceFirst("^--", "");
            List<String> values = Stream.of(sides[sides.length - 1].split(",", -1))
                    .map(String::strip)
                    .toList();
            if (sides.length < 2 || option.isEmpty() || values.contains("")) {
                throw new UsageException(
                        "--vary must be like selection=elite,tournament, but is " + Decimals.quote(argument));
            }
            if (valuesByOption.put(option, values) != null) {
                throw new UsageException("--vary names " + option + " twice; list all its values in one place");
            }
        }
    }

    /** Each gives a value to every option varied; the last option changes fastest. With none there is one, empty. */
    List<Map<String, String>> combinations() {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> varied : valuesByOption.entrySet()) {
            Experiment.checkConfigurations(
                    (long) combinations.size() * varied.getValue().size());
            combinations = combinations.stream()
                    .flatMap(earlier -> varied.getValue().stream().map(value -> with(earlier, varied.getKey(), value)))
                    .toList();
        }
        return combinations;
    }

    /** Such as {@code hybrid population=20}: an algorithm's name speaks for itself. */
    static String nameOf(Map<String, String> combination, SolverSettings settings) {
        StringJoiner name = new StringJoiner(" ").setEmptyValue(settings.algorithm());
        combination.forEach((option, value) ->
                name.add(option.equals(SolverOption.ALGORITHM.key()) ? value : option + "=" + value));
        return name.toString();
    }

    private static Map<String, String> with(Map<String, String> combination, String option, String value) {
        Map<String, String> extended = new LinkedHashMap<>(combination);
        extended.put(option, value);
        return extended;
    }
}
