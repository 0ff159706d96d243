package org.packwright.solver.sheets;

import java.util.Comparator;

/**
 * The rank of a plan; the lesser is the better.
 *
 * @param ownedArea of the sheets used if none is bought, or else 0, since owned sheets are to be used before any other
 * @param offcut the area of the largest offcut of each material, added up; on bought sheets, if there are any
 */
record Score(double missingArea, long cost, double ownedArea, double offcut, long cuts) {
    static final Comparator<Score> BY_COST =
            Comparator.comparingDouble(Score::missingArea).thenComparingLong(Score::cost);

    static final Comparator<Score> BY_RANK = BY_COST.thenComparingDouble(Score::ownedArea)
            .thenComparingDouble(score -> -score.offcut())
            .thenComparingLong(Score::cuts);

    boolean isCheaperThan(Score other) {
        return BY_COST.compare(this, other) < 0;
    }

    boolean beats(Score other) {
        return BY_RANK.compare(this, other) < 0;
    }
}
