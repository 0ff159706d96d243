package org.packwright.io.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.text.Faults;
import org.packwright.io.text.Source;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;

/** One reading of one file: what it starts from, and what it has to tell the user. */
public final class Reading {

    private final Source source;
    private final ImportOptions options;
    private final Faults faults;
    private final List<String> notices = new ArrayList<>();
    private final Map<String, LineList> linesByReason = new LinkedHashMap<>();
    private boolean guessed;

    public Reading(Source source, ImportOptions options) {
        this.source = source;
        this.options = options;
        this.faults = new Faults(source.name());
    }

    public Source source() {
        return source;
    }

    public ImportOptions options() {
        return options;
    }

    public Faults faults() {
        return faults;
    }

    public void notice(String sentence) {
        notices.add(sentence);
    }

    /** Tells what was assumed. The sentence must name the option that settles it. */
    public void guess(String sentence) {
        guessed = true;
        notice(sentence);
    }

    /** Lines with the same sentence, such as "Left out as disabled", share one notice. */
    public void noticeLine(int line, String sentence) {
        linesByReason.computeIfAbsent(sentence, key -> new LineList()).add(line);
    }

    /** A set of these pieces with the default goal and settings, unless there are faults or no pieces. */
    PieceSet setOf(List<Piece> pieces, Unit unit) throws BadFileException {
        requireAny(pieces, "pieces");
        return PieceSet.of(Problem.of(pieces).withUnit(unit));
    }

    /** Throws the faults so far, or says why nothing was found. */
    public void requireAny(List<?> found, String what) throws BadFileException {
        faults.throwIfAny();
        if (found.isEmpty()) {
            throw source.fault(0, ("holds no " + what + ". " + String.join(" ", lineNotices())).strip());
        }
    }

    public <T> Imported<T> result(T content, List<String> materials) {
        source.guessedEncoding()
                .ifPresent(charset -> guess("The text is not Unicode and was read as " + charset.name()
                        + ". If names look wrong, give --encoding."));
        List<String> all = new ArrayList<>(notices);
        all.addAll(lineNotices());
        return new Imported<>(content, all, guessed, materials);
    }

    private List<String> lineNotices() {
        List<String> sentences = new ArrayList<>();
        linesByReason.forEach((sentence, lines) -> sentences.add(sentence + ": " + lines + "."));
        return sentences;
    }
}
