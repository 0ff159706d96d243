package org.packwright.ui.editor.document;

import org.packwright.model.Piece;
import org.packwright.model.Stock;
import org.packwright.model.text.SettingsText;

/** The difference between two drafts, which can be made in either direction. */
record Change(Splice<Piece> pieces, Splice<Stock> stock, Forms before, Forms after) {

    record Forms(GoalText goal, SettingsText settings) {}

    static Change between(Draft before, Draft after) {
        return new Change(
                Splice.between(before.pieces(), after.pieces()),
                Splice.between(before.stock(), after.stock()),
                new Forms(before.goal(), before.settings()),
                new Forms(after.goal(), after.settings()));
    }

    boolean isEmpty() {
        return pieces.isEmpty() && stock.isEmpty() && before.equals(after);
    }

    Change reversed() {
        return new Change(pieces.reversed(), stock.reversed(), after, before);
    }

    Draft applyTo(Draft draft) {
        return new Draft(pieces.applyTo(draft.pieces()), stock.applyTo(draft.stock()), after.goal(), after.settings());
    }
}
