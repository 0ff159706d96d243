package org.packwright.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses which word was meant. Picocli's own suggestions go by the first two letters, and are often far off. */
final class Spelling {
    private static final int MOST_EDITS = 2;
    private static final int SHORTEST_WORD = 4;

    private Spelling() {}

    /** The word that takes the fewest edits, if they are few, or else one that begins as the typed one does. */
    static Optional<String> nearest(String typed, List<String> words) {
        if (typed.length() < SHORTEST_WORD) {
            return Optional.empty();
        }
        return words.stream()
                .filter(word -> word.length() >= SHORTEST_WORD)
                .filter(word -> distance(typed, word) <= MOST_EDITS || word.startsWith(typed) || typed.startsWith(word))
                .min(Comparator.comparingInt(word -> distance(typed, word)));
    }

    /** Levenshtein's, a row of the table at a time. */
    private static int distance(String from, String to) {
        int[] above = IntStream.rangeClosed(0, to.length()).toArray();
        for (int row = 0; row < from.length(); row++) {
            int[] costs = new int[above.length];
            costs[0] = row + 1;
            for (int column = 0; column < to.length(); column++) {
                int replace = above[column] + (from.charAt(row) == to.charAt(column) ? 0 : 1);
                costs[column + 1] = Math.min(replace, Math.min(above[column + 1], costs[column]) + 1);
            }
            above = costs;
        }
        return above[to.length()];
    }
}
