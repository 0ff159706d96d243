package org.packwright.ui.editor.clipboard;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.packwright.model.Piece;
import org.packwright.ui.Background;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.importing.Imports;
import org.packwright.ui.editor.page.SetPage;
import org.packwright.ui.editor.table.Block;
import org.packwright.ui.editor.table.GridModel;

/** Cut, copy and paste in the table that is in front. */
public final class TableClipboard {
    /** Whole rows also travel as they are, so that a piece's picture comes along within the workbench. */
    private record CopiedPieces(List<Row<Piece>> rows) implements ISelection {
        @Override
        public boolean isEmpty() {
            return rows.isEmpty();
        }
    }

    private final SetPage page;
    private final Imports imports;

    public TableClipboard(SetPage page, Imports imports) {
        this.page = page;
        this.imports = imports;
    }

    public void cut() {
        copy();
        page.tables().active().model().delete("Cut");
    }

    public void copy() {
        GridModel<?> model = page.tables().active().model();
        if (!model.hasSelectedRows()) {
            return;
        }
        Block<?> block = model.block();
        String text = CellText.of(block.texts());
        boolean wholePieces =
                block.isWholeRows() && page.tables().active() == page.tables().pieces();
        LocalSelectionTransfer local = LocalSelectionTransfer.getTransfer();
        local.setSelection(new CopiedPieces(
                wholePieces ? page.tables().pieces().model().block().rows() : List.of()));
        Clipboard clipboard = new Clipboard(page.shell().getDisplay());
        clipboard.setContents(
                new Object[] {text, local.getSelection()}, new Transfer[] {TextTransfer.getInstance(), local});
        clipboard.dispose();
    }

    public void paste() {
        Clipboard clipboard = new Clipboard(page.shell().getDisplay());
        Object local = clipboard.getContents(LocalSelectionTransfer.getTransfer());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        GridModel<Piece> pieces = page.tables().pieces().model();
        boolean intoPieces = page.tables().active() == page.tables().pieces();
        if (local instanceof CopiedPieces copied
                && !copied.isEmpty()
                && intoPieces
                && pieces.block().startsRows()) {
            page.document().edit("Paste", pieces.block().overwrittenWithRows(copied.rows()));
        } else if (text instanceof String cells && !cells.isEmpty()) {
            if (intoPieces) {
                paste(pieces, cells, fallback -> imports.pastePieces(cells, fallback));
            } else {
                paste(page.tables().stock().model(), cells, fallback -> imports.pasteStock(cells, fallback));
            }
        }
    }

    private <T> void paste(GridModel<T> model, String text, Consumer<Runnable> importOrElse) {
        Block<T> target = model.block();
        Background.run("Paste", () -> Paste.of(target, text), paste -> {
            if (page.isDisposed()) {
                return;
            }
            Runnable asCells = () -> apply(model, target, text, paste);
            if (paste.isForeign()) {
                importOrElse.accept(asCells);
            } else {
                asCells.run();
            }
        });
    }

    private <T> void apply(GridModel<T> model, Block<T> target, String text, Paste paste) {
        if (target.draft() != page.document().draft()) {
            // The set was edited meanwhile, and that edit must not be lost.
            paste(model, text, Runnable::run);
            return;
        }
        page.document().edit("Paste", paste.result());
        if (paste.isCutOff()) {
            page.notice(List.of("The pasted cells beyond the last column were left out."), List.of());
        }
    }
}
