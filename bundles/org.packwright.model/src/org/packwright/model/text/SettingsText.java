package org.packwright.model.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;

/** Solver settings as they were typed, which may not be valid yet. A blank text stands for the default. */
public record SettingsText(Map<SolverOption, String> texts) {

    public SettingsText {
        texts = Map.copyOf(texts);
    }

    public static SettingsText of(SolverSettings settings) {
        Map<SolverOption, String> texts = new HashMap<>();
        SolverOption.all().forEach(option -> texts.put(option, option.printer().apply(settings)));
        return new SettingsText(texts);
    }

    public String get(SolverOption option) {
        return texts.getOrDefault(option, "");
    }

    public SettingsText with(SolverOption option, String text) {
        Map<SolverOption, String> changed = new HashMap<>(texts);
        changed.put(option, text);
        return new SettingsText(changed);
    }

    /** One error for each invalid option; its field is the option's key. */
    public List<InvalidValueException> errors() {
        List<InvalidValueException> errors = new ArrayList<>();
        parse(errors::add);
        return errors;
    }

    /** Throws the first of the {@link #errors()}, if there is one. */
    public SolverSettings toSettings() {
        return parse(error -> {
            throw error;
        });
    }

    private SolverSettings parse(Consumer<InvalidValueException> onError) {
        SolverSettings settings = SolverSettings.DEFAULT;
        for (SolverOption option : SolverOption.all()) {
            String text = get(option).strip();
            try {
                settings = text.isEmpty() ? settings : option.parser().apply(settings, text);
            } catch (InvalidValueException e) {
                onError.accept(e);
            }
        }
        return settings;
    }
}
