package org.packwright.ui.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.Decimals;
import org.packwright.model.text.SolverOption;

/** Lists the settings that differ from the defaults, in the words of the command line. */
final class SettingsSummary {
    /** These have columns of their own. */
    private static final List<SolverOption> LEFT_OUT = List.of(SolverOption.ALGORITHM, SolverOption.SEED);

    private final List<String> words = new ArrayList<>();

    private SettingsSummary() {}

    static String of(Problem problem, SolverSettings settings) {
        SettingsSummary summary = new SettingsSummary();
        summary.flag("rotate", problem.rotate());
        summary.goal(problem.goal());
        summary.length("gap", problem.gap());
        summary.length("margin", problem.margin());
        for (SolverOption option : SolverOption.all()) {
            String text = option.printer().apply(settings);
            boolean changed = !text.equals(option.printer().apply(SolverSettings.DEFAULT));
            summary.flag(option.key() + " " + text, changed && !LEFT_OUT.contains(option));
        }
        return summary.words.isEmpty() ? "defaults" : String.join(", ", summary.words);
    }

    private void goal(Goal goal) {
        if (goal instanceof Goal.Box box) {
            length("max-width", box.maxWidth());
            length("max-height", box.maxHeight());
            length("max-aspect", box.maxAspect());
            flag("square", box.square());
            flag("power-of-two", box.powerOfTwo());
        } else if (goal instanceof Goal.Strip strip) {
            length("strip-width", strip.width());
        } else if (goal instanceof Goal.Sheets sheets) {
            flag("guillotine", sheets.guillotine());
        }
    }

    private void length(String key, @Nullable BigDecimal value) {
        if (value != null && value.signum() > 0) {
            words.add(key + " " + Decimals.format(value));
        }
    }

    private void flag(String word, boolean set) {
        if (set) {
            words.add(word);
        }
    }
}
