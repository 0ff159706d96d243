package org.packwright.ui.compare;

import java.util.ArrayList;
import java.util.List;
import org.packwright.io.display.OptionWords;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.SolverOption;

/** Lists the settings that differ from the defaults, in the words of the command line. */
final class SettingsSummary {
    /** These have columns of their own. */
    private static final List<SolverOption> LEFT_OUT = List.of(SolverOption.ALGORITHM, SolverOption.SEED);

    private SettingsSummary() {}

    static String of(Problem problem, SolverSettings settings) {
        List<String> words = new ArrayList<>();
        addIf(problem.rotate(), "rotate", words);
        words.addAll(OptionWords.limits(problem.goal()));
        if (problem.goal() instanceof Goal.Box box) {
            addIf(box.square(), "square", words);
            addIf(box.powerOfTwo(), "power-of-two", words);
        } else if (problem.goal() instanceof Goal.Sheets sheets) {
            addIf(sheets.guillotine(), "guillotine", words);
        }
        words.addAll(OptionWords.spacing(problem));
        words.addAll(OptionWords.settings(settings, LEFT_OUT));
        return words.isEmpty() ? "defaults" : String.join(", ", words);
    }

    private static void addIf(boolean set, String word, List<String> words) {
        if (set) {
            words.add(word);
        }
    }
}
