package org.packwright.io.sets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.display.Measures;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Source;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.text.Decimals;

/** Lists the materials of a file and picks the one asked for. */
final class Materials {
    private static final String THICKNESS = "( [\\d.]+( \\p{L}+)?| mm| in)?";
    private static final int NAMED = 20;

    private Materials() {}

    static <T> List<String> of(List<T> items, Function<T, String> materialOf) {
        Set<String> materials = new LinkedHashSet<>();
        for (T item : items) {
            materials.add(materialOf.apply(item));
        }
        materials.remove("");
        Set<String> inAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return materials.stream().filter(inAnyCase::add).toList();
    }

    static Problem pick(Problem problem, List<String> materials, Reading reading) throws BadFileException {
        String wanted = reading.options().material().strip();
        if (wanted.isEmpty()) {
            return problem;
        }
        String material = match(wanted, materials, reading.source());
        List<Piece> kept = problem.pieces().stream()
                .filter(piece -> piece.material().equalsIgnoreCase(material))
                .toList();
        int leftOut = problem.pieces().size() - kept.size();
        if (leftOut > 0) {
            reading.notice(
                    "Left out as not of " + Decimals.quote(material) + ": " + Measures.count(leftOut, "row") + ".");
        }
        return problem.withPieces(kept);
    }

    /** The thickness may be left off, as long as the material comes in only one. */
    private static String match(String wanted, List<String> materials, Source source) throws BadFileException {
        if (materials.stream().anyMatch(wanted::equalsIgnoreCase)) {
            return wanted;
        }
        Pattern anyThickness = Pattern.compile("(?iu)" + Pattern.quote(wanted) + THICKNESS);
        List<String> matches =
                materials.stream().filter(anyThickness.asMatchPredicate()).toList();
        if (matches.isEmpty()) {
            throw source.fault(
                    0,
                    "has no material " + Decimals.quote(wanted) + "; it has "
                            + (materials.isEmpty() ? "none" : list(materials)));
        }
        if (matches.size() > 1) {
            throw source.fault(
                    0,
                    "has " + Decimals.quote(wanted) + " in several thicknesses; give --material one of "
                            + list(matches));
        }
        return matches.get(0);
    }

    private static String list(List<String> materials) {
        String named = String.join(
                ", ", materials.stream().limit(NAMED).map(Decimals::quote).toList());
        return materials.size() > NAMED ? named + " and more" : named;
    }
}
