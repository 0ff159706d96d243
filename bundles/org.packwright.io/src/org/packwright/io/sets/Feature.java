package org.packwright.io.sets;

import java.util.function.Predicate;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Rotation;
import org.packwright.model.SolverSettings;

/** Something that a set may have and a format may not hold. */
enum Feature {
    NAMES("the names", set -> anyPiece(set, piece -> !piece.name().isEmpty())),
    QUANTITIES("the quantities (each copy becomes a line)", set -> anyPiece(set, piece -> piece.quantity() > 1)),
    PIECE_ROTATION("the pieces' rotation", set -> anyPiece(set, piece -> piece.rotation() != Rotation.AS_SET)),
    MATERIALS("the materials", set -> anyPiece(set, piece -> !piece.material().isEmpty())),
    ARTWORK("the pictures", set -> anyPiece(set, piece -> piece.artwork() != null)),
    GOAL("the goal", set -> !set.problem().goal().equals(Goal.Box.UNLIMITED)),
    SET_ROTATION("the permission to rotate", set -> set.problem().rotate()),
    GAP("the gap", set -> set.problem().gap().signum() > 0),
    MARGIN("the margin", set -> set.problem().margin().signum() > 0),
    SETTINGS("the solver settings", set -> !set.settings().equals(SolverSettings.DEFAULT));

    private final String phrase;
    private final Predicate<PieceSet> used;

    Feature(String phrase, Predicate<PieceSet> used) {
        this.phrase = phrase;
        this.used = used;
    }

    String phrase() {
        return phrase;
    }

    boolean isUsedBy(PieceSet set) {
        return used.test(set);
    }

    private static boolean anyPiece(PieceSet set, Predicate<Piece> test) {
        return set.problem().pieces().stream().anyMatch(test);
    }
}
