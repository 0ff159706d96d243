package org.packwright.ui.editor.document;

import java.util.List;
import java.util.Optional;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.GeneticOptions;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.Solver;

/** Judges typed settings by the options that their algorithm obeys, so that a hidden field never stands in the way. */
public final class ObeyedSettings {
    private ObeyedSettings() {}

    public static Optional<AlgorithmInfo> algorithm(SettingsText text) {
        return Solver.algorithms().stream()
                .filter(algorithm -> algorithm.id().equals(text.get(SolverOption.ALGORITHM)))
                .findFirst();
    }

    public static boolean obeys(SettingsText text, String key) {
        return SolverOption.COMMON.stream().anyMatch(option -> option.key().equals(key))
                || algorithm(text)
                                .filter(info -> info.optionKeys().contains(key))
                                .isPresent()
                        && GeneticOptions.applies(SolverOption.ofKey(key).orElseThrow(), text);
    }

    public static List<InvalidValueException> errors(SettingsText text) {
        return text.errors().stream()
                .filter(error -> obeys(text, error.field()))
                .toList();
    }

    /** The settings, with the default in place of each invalid value. */
    public static SolverSettings lenient(SettingsText text) {
        SettingsText valid = text;
        for (InvalidValueException error : text.errors()) {
            valid = valid.with(SolverOption.ofKey(error.field()).orElseThrow(), "");
        }
        return valid.toSettings();
    }
}
