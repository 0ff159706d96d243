package org.packwright.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.text.LengthText;
import org.packwright.model.Unit;

/**
 * One cell of a header, understood.
 *
 * @param rank lower for a better name of the same meaning
 */
record Heading(Meaning meaning, int rank, Unit unit) {
    private static final int LONGEST = 200;
    private static final Pattern REMARK = Pattern.compile("[(\\[<]([^)\\]>]*)[)\\]>]?");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d\"]+");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: in| en| в)? (\\S+)");
    private static final Heading UNKNOWN = new Heading(Meaning.UNKNOWN, 0, Unit.NONE);
    private static final Map<String, Heading> BY_NAME = vocabulary();

    /** Matches whole names only, so that {@code Edge Length 1} is no length. Remarks in brackets do not count. */
    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return UNKNOWN;
        }
        String name = key(REMARK.matcher(text).replaceAll(" "));
        Unit unit = unitInBrackets(text);
        Matcher words = LAST_WORD.matcher(name);
        if (!BY_NAME.containsKey(name) && words.matches()) {
            Unit trailing = LengthText.unitNamed(words.group(2));
            Heading shortened = BY_NAME.getOrDefault(words.group(1), UNKNOWN);
            if (trailing != null) {
                return shortened.in(trailing);
            }
            if (shortened.meaning == Meaning.QUANTITY && Words.isUnitOfCount(words.group(2))) {
                return shortened;
            }
        }
        return BY_NAME.getOrDefault(name, UNKNOWN).in(unit);
    }

    /** Lower case without accents or punctuation, and with the words of {@code PartName} apart. */
    static String key(String text) {
        String spaced = text.replace("#", " no ").replace("№", " no ").replace("\"", " \" ");
        String lower = Normalizer.normalize(spaced, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return PUNCTUATION
                .matcher(ACCENTS.matcher(lower).replaceAll("").replace("ß", "ss"))
                .replaceAll(" ")
                .strip();
    }

    private Heading in(Unit newUnit) {
        return new Heading(meaning, rank, newUnit);
    }

    private static Unit unitInBrackets(String text) {
        Matcher remark = REMARK.matcher(text);
        while (remark.find()) {
            Unit unit = LengthText.unitNamed(remark.group(1).strip());
            if (unit != null) {
                return unit;
            }
        }
        return Unit.NONE;
    }

    private static Map<String, Heading> vocabulary() {
        Map<String, Heading> headings = new HashMap<>();
        for (Meaning meaning : Meaning.values()) {
            for (String name : meaning.names()) {
                Heading heading = new Heading(meaning, headings.size(), Unit.NONE);
                String key = key(name);
                headings.put(key, heading);
                headings.putIfAbsent(key.replace(" ", ""), heading);
            }
        }
        return Map.copyOf(headings);
    }
}
