package org.packwright.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IMemento;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;

/** The configurations that the user has set up, each with a label of its own, and the number of runs. */
final class Presets {
    private static final String PRESET = "preset";
    private static final String NAME = "name";
    private static final String RUNS = "runs";
    private static final int FIRST_RUNS = 5;

    private final List<Preset> all = new ArrayList<>(List.of(
            new Preset("", Preset.FIRST_SETTINGS), new Preset("", Preset.FIRST_SETTINGS.withAlgorithm("descent"))));
    private int runs = FIRST_RUNS;

    List<Preset> all() {
        return List.copyOf(all);
    }

    int runs() {
        return runs;
    }

    void setRuns(int newRuns) {
        runs = newRuns;
    }

    /** Appends a number to a label that is taken. */
    void add(int index, Preset preset) {
        Set<String> taken = all.stream().map(Preset::label).collect(Collectors.toSet());
        Preset unique = preset;
        for (int number = 2; taken.contains(unique.label()); number++) {
            unique = new Preset(
                    preset.label().replaceFirst(" \\(\\d+\\)$", "") + " (" + number + ")", preset.settings());
        }
        all.add(index, unique);
    }

    void remove(int index) {
        all.remove(index);
    }

    void saveTo(IMemento state) {
        state.putInteger(RUNS, runs);
        for (Preset preset : all) {
            IMemento child = state.createChild(PRESET);
            child.putString(NAME, preset.name());
            SettingsText.of(preset.settings()).texts().forEach((option, text) -> child.putString(option.key(), text));
        }
    }

    void restoreFrom(IMemento state) {
        Integer savedRuns = state.getInteger(RUNS);
        if (savedRuns == null) {
            return;
        }
        runs = savedRuns;
        all.clear();
        for (IMemento child : state.getChildren(PRESET)) {
            SettingsText texts = new SettingsText(SolverOption.all().stream()
                    .collect(Collectors.toMap(option -> option, option -> textOf(child, option.key()))));
            // Another version may have allowed other values.
            if (texts.errors().isEmpty()) {
                all.add(new Preset(textOf(child, NAME), texts.toSettings()));
            }
        }
    }

    private static String textOf(IMemento state, String key) {
        String text = state.getString(key);
        return text == null ? "" : text;
    }
}
