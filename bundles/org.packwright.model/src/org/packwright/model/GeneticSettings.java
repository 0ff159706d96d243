package org.packwright.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/**
 * The parameters of the genetic and hybrid algorithms; start from {@link #DEFAULT}. The numbers of pairs, mutants,
 * elite and injected solutions follow the population unless they are given; null leaves them open again. A value out of
 * range throws {@link InvalidValueException}.
 */
public final class GeneticSettings {
    /** How a parent, drawn at random, finds its partner. */
    public enum Pairing {
        /** At random. */
        PANMIXIA,
        /** The most similar order. */
        INBREEDING,
        /** The least similar order. */
        OUTBREEDING,
        /** The nearest fitness. */
        ASSORTATIVE
    }

    /** Which of the parents and children are copied and mutated. */
    public enum MutantChoice {
        RANDOM,
        BEST,
        WORST
    }

    public enum Mutation {
        /** Swaps two neighbours. */
        POINT,
        /** Reverses a stretch. */
        INVERSION,
        /** Makes {@link GeneticSettings#swaps()} random swaps. */
        SALTATION
    }

    public enum Selection {
        /** The best {@link GeneticSettings#elite()}, then random ones. */
        ELITE,
        /** Each survivor is the better of two random ones. */
        TOURNAMENT
    }

    public static final GeneticSettings DEFAULT = new GeneticSettings(new Values());

    private static final int MAX_COUNT = 10_000;
    private static final int MAX_SWAPS = 1000;
    private static final int MAX_STAGNATION = 1_000_000_000;

    private final Values values;

    private GeneticSettings(Values values) {
        this.values = values;
        checkCount("population", population(), MAX_COUNT);
        checkShare("pairs", pairs(), 1);
        checkCount("mutants", mutants(), MAX_COUNT);
        checkShare("elite", elite(), 1);
        checkCount("swaps", swaps(), MAX_SWAPS);
        checkShare("inject", inject(), 0);
        checkCount("stagnation", stagnation(), MAX_STAGNATION);
        if (!(cloneLimit() > 0 && cloneLimit() <= 1)) {
            throw new InvalidValueException(
                    "clone-limit", "must be above 0 and at most 1, but is " + Decimals.format(cloneLimit()));
        }
    }

    public int population() {
        return values.population;
    }

    /** The pairs of parents in each iteration; each has two children. */
    public int pairs() {
        return orPartOfPopulation(values.pairs, 2);
    }

    /** The mutated copies made in each iteration. */
    public int mutants() {
        return orPartOfPopulation(values.mutants, 1);
    }

    /** How many of the best always survive {@link Selection#ELITE}. */
    public int elite() {
        return orPartOfPopulation(values.elite, 2);
    }

    public Pairing pairing() {
        return values.pairing;
    }

    public MutantChoice mutantChoice() {
        return values.mutantChoice;
    }

    public Mutation mutation() {
        return values.mutation;
    }

    public int swaps() {
        return values.swaps;
    }

    public Selection selection() {
        return values.selection;
    }

    /** The share of the population that may be copies of its best member; 1 never replaces them. */
    public double cloneLimit() {
        return values.cloneLimit;
    }

    /** How many of the worst give way to random solutions on stagnation; 0 for none. */
    public int inject() {
        return orPartOfPopulation(values.inject, 1);
    }

    /** The number of iterations without gain that counts as stagnation. */
    public int stagnation() {
        return values.stagnation;
    }

    public @Nullable Integer givenPairs() {
        return values.pairs;
    }

    public @Nullable Integer givenMutants() {
        return values.mutants;
    }

    public @Nullable Integer givenElite() {
        return values.elite;
    }

    public @Nullable Integer givenInject() {
        return values.inject;
    }

    public GeneticSettings withPopulation(int population) {
        return with(copy -> copy.population = population);
    }

    public GeneticSettings withPairs(@Nullable Integer pairs) {
        return with(copy -> copy.pairs = pairs);
    }

    public GeneticSettings withMutants(@Nullable Integer mutants) {
        return with(copy -> copy.mutants = mutants);
    }

    public GeneticSettings withElite(@Nullable Integer elite) {
        return with(copy -> copy.elite = elite);
    }

    public GeneticSettings withPairing(Pairing pairing) {
        return with(copy -> copy.pairing = pairing);
    }

    public GeneticSettings withMutantChoice(MutantChoice mutantChoice) {
        return with(copy -> copy.mutantChoice = mutantChoice);
    }

    public GeneticSettings withMutation(Mutation mutation) {
        return with(copy -> copy.mutation = mutation);
    }

    public GeneticSettings withSwaps(int swaps) {
        return with(copy -> copy.swaps = swaps);
    }

    public GeneticSettings withSelection(Selection selection) {
        return with(copy -> copy.selection = selection);
    }

    public GeneticSettings withCloneLimit(double cloneLimit) {
        return with(copy -> copy.cloneLimit = cloneLimit);
    }

    public GeneticSettings withInject(@Nullable Integer inject) {
        return with(copy -> copy.inject = inject);
    }

    public GeneticSettings withStagnation(int stagnation) {
        return with(copy -> copy.stagnation = stagnation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeneticSettings settings && values.asList().equals(settings.values.asList());
    }

    @Override
    public int hashCode() {
        return values.asList().hashCode();
    }

    @Override
    public String toString() {
        return "GeneticSettings" + values.asList();
    }

    private GeneticSettings with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new GeneticSettings(copy);
    }

    private int orPartOfPopulation(@Nullable Integer given, int divisor) {
        return given == null ? Math.max(1, population() / divisor) : given;
    }

    private static void checkCount(String field, int value, int most) {
        if (value < 1 || value > most) {
            throw new InvalidValueException(field, "must be above 0 and at most " + most + ", but is " + value);
        }
    }

    private void checkShare(String field, int value, int least) {
        if (value < least || value > population()) {
            throw new InvalidValueException(
                    field, "must be from " + least + " to the population, " + population() + ", but is " + value);
        }
    }

    /** Changed only before it is wrapped. No constructor lists these, so a new setting breaks no caller. */
    private static final class Values {
        int population = 40;

        @Nullable
        Integer pairs;

        @Nullable
        Integer mutants;

        @Nullable
        Integer elite;

        Pairing pairing = Pairing.PANMIXIA;
        MutantChoice mutantChoice = MutantChoice.BEST;
        Mutation mutation = Mutation.SALTATION;
        int swaps = 1;
        Selection selection = Selection.ELITE;
        double cloneLimit = 0.3;

        @Nullable
        Integer inject;

        int stagnation = 30;

        Values copy() {
            Values copy = new Values();
            copy.population = population;
            copy.pairs = pairs;
            copy.mutants = mutants;
            copy.elite = elite;
            copy.pairing = pairing;
            copy.mutantChoice = mutantChoice;
            copy.mutation = mutation;
            copy.swaps = swaps;
            copy.selection = selection;
            copy.cloneLimit = cloneLimit;
            copy.inject = inject;
            copy.stagnation = stagnation;
            return copy;
        }

        List<@Nullable Object> asList() {
            return Arrays.asList(
                    population,
                    pairs,
                    mutants,
                    elite,
                    pairing,
                    mutantChoice,
                    mutation,
                    swaps,
                    selection,
                    cloneLimit,
                    inject,
                    stagnation);
        }
    }
}
