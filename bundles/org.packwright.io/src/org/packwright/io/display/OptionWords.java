package org.packwright.io.display;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.Decimals;
import org.packwright.model.text.SolverOption;

/** Settings in the words of the command line, such as {@code max-width 120}. Those at their defaults are left out. */
public final class OptionWords {
    private OptionWords() {}

    /** The limits of a box, or the width of a strip. */
    public static List<String> limits(Goal goal) {
        List<String> words = new ArrayList<>();
        if (goal instanceof Goal.Box box) {
            addLength(words, "max-width", box.maxWidth());
            addLength(words, "max-height", box.maxHeight());
            addLength(words, "max-aspect", box.maxAspect());
        } else if (goal instanceof Goal.Strip strip) {
            addLength(words, "strip-width", strip.width());
        }
        return words;
    }

    public static List<String> spacing(Problem problem) {
        List<String> words = new ArrayList<>();
        addLength(words, "gap", problem.gap());
        addLength(words, "margin", problem.margin());
        return words;
    }

    public static List<String> settings(SolverSettings settings, List<SolverOption> leftOut) {
        List<String> words = new ArrayList<>();
        for (SolverOption option : SolverOption.all()) {
            String text = option.printer().apply(settings);
            if (!leftOut.contains(option) && !text.equals(option.printer().apply(SolverSettings.DEFAULT))) {
                words.add(option.key() + " " + text);
            }
        }
        return words;
    }

    private static void addLength(List<String> words, String key, @Nullable BigDecimal length) {
        if (length != null && length.signum() > 0) {
            words.add(key + " " + Decimals.format(length));
        }
    }
}
