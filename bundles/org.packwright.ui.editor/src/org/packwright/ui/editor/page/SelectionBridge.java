package org.packwright.ui.editor.page;

import java.util.List;
import org.packwright.model.Piece;
import org.packwright.ui.PieceSelection;
import org.packwright.ui.SelectionLink;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.table.Grid;

/** Keeps the rows selected in the table and the pieces selected in the drawings the same. */
public final class SelectionBridge {
    /** Finding pieces in a large layout takes a moment, which a held arrow key must not wait for. */
    private static final int DELAY_MILLISECONDS = 60;

    private final Grid<Piece> grid;
    private final Runnable publish = this::publish;
    private boolean following;

    private SelectionBridge(Grid<Piece> grid) {
        this.grid = grid;
    }

    public static void install(Grid<Piece> grid) {
        SelectionBridge bridge = new SelectionBridge(grid);
        SelectionLink.get().listen(grid.control(), bridge, bridge::follow);
        grid.model().onSelection(bridge::schedule);
    }

    private void schedule() {
        if (!following && !grid.control().isDisposed()) {
            grid.control().getDisplay().timerExec(DELAY_MILLISECONDS, publish);
        }
    }

    private void publish() {
        if (!grid.control().isDisposed()) {
            SelectionLink.get()
                    .select(this, new PieceSelection(pieces(), grid.model().selectedRows()));
        }
    }

    private void follow(PieceSelection selection) {
        if (grid.control().isVisible()) {
            grid.commitTyping();
            following = true;
            grid.model().selectRows(selection.indicesIn(pieces()));
            following = false;
        }
    }

    private List<Piece> pieces() {
        return grid.model().document().draft().pieces().stream().map(Row::value).toList();
    }
}
