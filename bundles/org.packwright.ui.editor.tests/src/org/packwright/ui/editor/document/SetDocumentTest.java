package org.packwright.ui.editor.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.Unit;

class SetDocumentTest {
    private static final List<String> TEXTS = List.of("", "7", "0.25", "no", "-1", "1e999999999");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void undoAndRedoRetraceAnyEditsAndTheTotalsKeepUp(long seed) {
        Random random = new Random(seed);
        SetDocument document = new SetDocument();
        List<Draft> states = new ArrayList<>(List.of(document.draft()));
        while (states.size() < 200) {
            long before = document.revision();
            document.edit("Edit", edited(document.draft(), random));
            if (document.revision() != before) {
                states.add(document.draft());
            }
        }

        for (int step = states.size() - 2; step >= 0; step--) {
            document.undo();
            assertEquals(states.get(step), document.draft());
            assertEquals(Totals.of(document.draft().pieces()), document.totals());
        }
        assertFalse(document.isDirty());
        for (Draft state : states.subList(1, states.size())) {
            document.redo();
            assertEquals(state, document.draft());
        }
    }

    @Test
    void typingInOneFieldIsOneStepButStopsAtASave() {
        SetDocument document = new SetDocument();
        Consumer<String> typeGap = text ->
                document.type("Gap", Draft.EMPTY.withGoal(Draft.EMPTY.goal().with(GoalOption.GAP, text)));
        Stream.of("1", "12").forEach(typeGap);
        document.markSaved(document.revision());
        Stream.of("12.", "12.5").forEach(typeGap);

        document.undo();
        assertEquals("12", document.draft().goal().get(GoalOption.GAP));
        assertFalse(document.isDirty());
        document.undo();
        assertEquals(Draft.EMPTY, document.draft());
    }

    @Test
    void tooManyCopiesCannotBeSolved() {
        SetDocument document = new SetDocument();
        document.edit("Add", Draft.EMPTY.withMorePieces(List.of(Piece.of(1, 1).withQuantity(Limits.MAX_COPIES))));
        assertTrue(document.canSolve(document.draft()));

        document.edit("Add", document.draft().withMorePieces(List.of(Piece.of(1, 1))));
        assertFalse(document.canSolve(document.draft()));
    }

    private static Draft edited(Draft draft, Random random) {
        List<Row<Piece>> rows = new ArrayList<>(draft.pieces());
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        Attribute<Piece> attribute = PieceAttributes.ALL.get(random.nextInt(PieceAttributes.ALL.size()));
        switch (random.nextInt(5)) {
            case 0 -> rows.removeIf(row -> random.nextInt(6) == 0);
            case 1 -> rows.replaceAll(row -> random.nextBoolean() ? row : row.with(attribute, text, Unit.NONE));
            case 2 -> {
                return draft.withGoal(draft.goal().with(GoalOption.MARGIN, text));
            }
            default -> rows.add(random.nextInt(rows.size() + 1), Row.of(Piece.of(1 + random.nextInt(9), 3)));
        }
        return draft.withPieces(rows);
    }
}
