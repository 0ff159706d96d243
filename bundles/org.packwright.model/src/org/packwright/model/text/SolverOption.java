package org.packwright.model.text;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.SolverSettings;

/**
 * One solver setting as text. The command line, the forms and the saved files all work from these descriptions, so a
 * setting has one name and one error message everywhere.
 *
 * @param key the command-line option without its dashes, and the name in files
 * @param label the name in forms
 * @param choices the texts allowed, or none for a number
 * @param printer gives the setting's text, which is empty if it is left open
 * @param parser applies a text that is not blank, or throws {@link org.packwright.model.InvalidValueException}
 */
public record SolverOption(
        String key,
        String label,
        String help,
        List<String> choices,
        Function<SolverSettings, String> printer,
        BiFunction<SolverSettings, String, SolverSettings> parser) {

    /** Its choices are the solver's to name. */
    public static final SolverOption ALGORITHM = new SolverOption(
            "algorithm",
            "Algorithm",
            "How to search.",
            List.of(),
            SolverSettings::algorithm,
            SolverSettings::withAlgorithm);

    public static final SolverOption TIME = new SolverOption(
            "time",
            "Time limit",
            "Stop after this many seconds. Default: 10, unless only iterations limit the run.",
            List.of(),
            settings -> textOf(settings.seconds()),
            (settings, text) ->
                    settings.withSeconds(Decimals.parse("time", text).doubleValue()));

    public static final SolverOption ITERATIONS = new SolverOption(
            "iterations",
            "Iterations",
            "Stop after this many iterations.",
            List.of(),
            settings -> textOf(settings.iterations()),
            (settings, text) -> settings.withIterations(Decimals.parseLong("iterations", text)));

    public static final SolverOption TARGET = new SolverOption(
            "target",
            "Target",
            "Stop at this efficiency, such as 0.95.",
            List.of(),
            settings -> textOf(settings.target()),
            (settings, text) ->
                    settings.withTarget(Decimals.parse("target", text).doubleValue()));

    public static final SolverOption SEED = new SolverOption(
            "seed",
            "Seed",
            "With an iteration limit, the same seed gives the same layout on any number of threads.",
            List.of(),
            settings -> textOf(settings.seed()),
            (settings, text) -> settings.withSeed(Decimals.parseLong("seed", text)));

    public static final SolverOption THREADS = new SolverOption(
            "threads",
            "Threads",
            "How many threads search. Default: one per core.",
            List.of(),
            settings -> textOf(settings.threads()),
            (settings, text) -> settings.withThreads(Decimals.parseInt("threads", text)));

    /** The options that every algorithm obeys. */
    public static final List<SolverOption> COMMON = List.of(ALGORITHM, TIME, ITERATIONS, TARGET, SEED, THREADS);

    /** Every option, in the order in which they are shown and applied. */
    public static List<SolverOption> all() {
        return Stream.concat(COMMON.stream(), GeneticOptions.ALL.stream()).toList();
    }

    public static Optional<SolverOption> ofKey(String key) {
        return all().stream().filter(option -> option.key.equals(key)).findFirst();
    }

    static String textOf(@Nullable Number number) {
        if (number == null) {
            return "";
        }
        return number instanceof Double ? Decimals.format(number.doubleValue()) : number.toString();
    }
}
