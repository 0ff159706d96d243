package org.packwright.model.text;

import java.util.List;
import org.packwright.model.GeneticSettings;

/** The options behind {@link GeneticSettings}. One whose range depends on another comes after it. */
public final class GeneticOptions {
    public static final List<SolverOption> ALL = List.of(new SolverOption(
            "population",
            "Population",
            "How many solutions live at a time.",
            List.of(),
            settings -> SolverOption.textOf(settings.genetic().population()),
            (settings, text) -> settings.withGenetic(new GeneticSettings(Decimals.parseInt("population", text)))));

    private GeneticOptions() {}
}
