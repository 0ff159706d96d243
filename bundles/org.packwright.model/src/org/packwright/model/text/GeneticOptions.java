package org.packwright.model.text;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.MutantChoice;
import org.packwright.model.GeneticSettings.Mutation;
import org.packwright.model.GeneticSettings.Pairing;
import org.packwright.model.GeneticSettings.Selection;
import org.packwright.model.InvalidValueException;

/** The options behind {@link GeneticSettings}. One whose range depends on another comes after it. */
public final class GeneticOptions {
    private static final String OFF = "off";

    public static final SolverOption POPULATION = count(
            "population",
            "Population",
            "How many solutions live at a time.",
            GeneticSettings::population,
            GeneticSettings::withPopulation);

    public static final SolverOption PAIRS = count(
            "pairs",
            "Pairs",
            "Pairs of parents in each iteration, at most the population. Default: half of it.",
            GeneticSettings::givenPairs,
            GeneticSettings::withPairs);

    public static final SolverOption PAIRING = choice(
            "pairing",
            "Pairing",
            "A parent's partner: a random one, the most similar, the least similar, or the nearest in fitness.",
            Pairing.class,
            GeneticSettings::pairing,
            GeneticSettings::withPairing);

    public static final SolverOption MUTANTS = count(
            "mutants",
            "Mutants",
            "Mutated copies made in each iteration. Default: as many as the population.",
            GeneticSettings::givenMutants,
            GeneticSettings::withMutants);

    public static final SolverOption MUTATE = choice(
            "mutate",
            "Mutate",
            "Which parents and children are copied and mutated.",
            MutantChoice.class,
            GeneticSettings::mutantChoice,
            GeneticSettings::withMutantChoice);

    public static final SolverOption MUTATION = choice(
            "mutation",
            "Mutation",
            "Swap two neighbours, reverse a stretch, or make random swaps.",
            Mutation.class,
            GeneticSettings::mutation,
            GeneticSettings::withMutation);

    public static final SolverOption SWAPS = count(
            "swaps", "Swaps", "Random swaps in one saltation.", GeneticSettings::swaps, GeneticSettings::withSwaps);

    public static final SolverOption SELECTION = choice(
            "selection",
            "Selection",
            "Who survives: the elite and then random ones, or each time the better of two.",
            Selection.class,
            GeneticSettings::selection,
            GeneticSettings::withSelection);

    public static final SolverOption ELITE = count(
            "elite",
            "Elite",
            "How many of the best survive elite selection, at most the population. Default: half of it.",
            GeneticSettings::givenElite,
            GeneticSettings::withElite);

    public static final SolverOption CLONE_LIMIT = option(
            "clone-limit",
            "Clone limit",
            "Past this share of the population, copies of its best member give way to random solutions; or off.",
            List.of(),
            genetic -> SolverOption.textOf(genetic.cloneLimit()),
            (genetic, text) -> genetic.withCloneLimit(
                    OFF.equalsIgnoreCase(text)
                            ? 1
                            : Decimals.parse("clone-limit", text).doubleValue()));

    public static final SolverOption STAGNATION = count(
            "stagnation",
            "Stagnation",
            "Iterations without gain after which random solutions are injected and hybrid starts a descent.",
            GeneticSettings::stagnation,
            GeneticSettings::withStagnation);

    public static final SolverOption INJECT = option(
            "inject",
            "Inject",
            "How many of the worst give way to random solutions on stagnation; or off. Default: the whole population.",
            List.of(),
            genetic -> SolverOption.textOf(genetic.givenInject()),
            (genetic, text) -> genetic.withInject(OFF.equalsIgnoreCase(text) ? 0 : Decimals.parseInt("inject", text)));

    public static final List<SolverOption> ALL = List.of(
            POPULATION,
            PAIRS,
            PAIRING,
            MUTANTS,
            MUTATE,
            MUTATION,
            SWAPS,
            SELECTION,
            ELITE,
            CLONE_LIMIT,
            STAGNATION,
            INJECT);

    private GeneticOptions() {}

    /**
     * Whether the other settings give an option any effect: swaps serve only saltation, the elite only its selection.
     */
    public static boolean applies(SolverOption option, SettingsText texts) {
        if (option.equals(SWAPS)) {
            return isChosen(MUTATION, Mutation.SALTATION, GeneticSettings.DEFAULT.mutation(), texts);
        }
        return !option.equals(ELITE)
                || isChosen(SELECTION, Selection.ELITE, GeneticSettings.DEFAULT.selection(), texts);
    }

    private static boolean isChosen(SolverOption option, Enum<?> value, Enum<?> byDefault, SettingsText texts) {
        String text = texts.get(option).strip();
        return text.isEmpty() ? value == byDefault : nameOf(value).equalsIgnoreCase(text);
    }

    private static SolverOption count(
            String key,
            String label,
            String help,
            Function<GeneticSettings, @Nullable Integer> getter,
            BiFunction<GeneticSettings, Integer, GeneticSettings> setter) {
        return option(
                key,
                label,
                help,
                List.of(),
                genetic -> SolverOption.textOf(getter.apply(genetic)),
                (genetic, text) -> setter.apply(genetic, Decimals.parseInt(key, text)));
    }

    private static <E extends Enum<E>> SolverOption choice(
            String key,
            String label,
            String help,
            Class<E> type,
            Function<GeneticSettings, E> getter,
            BiFunction<GeneticSettings, E, GeneticSettings> setter) {
        List<E> values = List.copyOf(EnumSet.allOf(type));
        List<String> names = values.stream().map(GeneticOptions::nameOf).toList();
        return option(key, label, help, names, genetic -> nameOf(getter.apply(genetic)), (genetic, text) -> {
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new InvalidValueException(
                        key, "must be one of " + String.join(", ", names) + ", but is " + Decimals.quote(text));
            }
            return setter.apply(genetic, values.get(index));
        });
    }

    private static SolverOption option(
            String key,
            String label,
            String help,
            List<String> choices,
            Function<GeneticSettings, String> printer,
            BiFunction<GeneticSettings, String, GeneticSettings> parser) {
        return new SolverOption(
                key,
                label,
                help,
                choices,
                settings -> printer.apply(settings.genetic()),
                (settings, text) -> settings.withGenetic(parser.apply(settings.genetic(), text)));
    }

    private static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
