package org.packwright.ui.editor.page;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.packwright.model.Piece;
import org.packwright.model.Stock;
import org.packwright.ui.Icon;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.document.TableKind;
import org.packwright.ui.editor.table.Grid;
import org.packwright.ui.editor.table.GridModel;
import org.packwright.ui.editor.table.GridStatus;

/** The pieces, and beside them the stock if the goal needs it, with the tools and the filter that they share. */
public final class TablesPanel {
    private static final int FILTER_WIDTH = 130;
    private static final int LEAST_TABLE = 90;
    private static final int FILTER_DELAY_MILLISECONDS = 150;

    private final SetDocument document;
    private final CTabFolder folder;
    private final Grid<Piece> pieces;
    private final Grid<Stock> stock;
    private final CTabItem piecesTab;
    private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    private final Text filter;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable CTabItem stockTab;

    TablesPanel(Composite parent, SetDocument document, Runnable typingChanged) {
        this.document = document;
        folder = Tabs.create(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(folder);
        pieces = createGrid(TableKind.PIECES, typingChanged);
        stock = createGrid(TableKind.STOCK, typingChanged);
        piecesTab = Tabs.add(
                folder, TableKind.PIECES.title(), Icon.SET, pieces.control().getParent());
        folder.setSelection(piecesTab);
        folder.addListener(SWT.Selection, event -> {
            active().control().setFocus();
            listeners.forEach(Runnable::run);
        });

        Composite corner = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 2, 1, 1)
                .applyTo(corner);
        GridDataFactory.swtDefaults().grab(false, true).applyTo(tools.createControl(corner));

        filter = createFilter(corner);
        folder.setTopRight(corner, SWT.RIGHT);
        document.addListener(this::showTabs);
    }

    public Grid<Piece> pieces() {
        return pieces;
    }

    public Grid<Stock> stock() {
        return stock;
    }

    public Grid<?> active() {
        return folder.getSelection() == piecesTab ? pieces : stock;
    }

    /** The listener hears when another table comes to the front, or other cells are selected. */
    public void onSelection(Runnable listener) {
        listeners.add(listener);
        pieces.model().onSelection(listener);
        stock.model().onSelection(listener);
    }

    public void setTools(List<IAction> actions) {
        actions.forEach(tools::add);
        tools.update(true);
        Control corner = folder.getTopRight();
        folder.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    public void focusFilter() {
        filter.setFocus();
        filter.selectAll();
    }

    void revealChangeSince(Draft before) {
        CTabItem shownStock = stockTab;
        if (before.pieces() != document.draft().pieces()) {
            turnTo(piecesTab);
            pieces.model().revealChangeSince(before);
        } else if (before.stock() != document.draft().stock() && shownStock != null) {
            turnTo(shownStock);
            stock.model().revealChangeSince(before);
        }
    }

    private <T> Grid<T> createGrid(TableKind<T> kind, Runnable typingChanged) {
        Composite body = new Composite(folder, SWT.NONE);
        body.setVisible(false);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        Grid<T> grid = new Grid<>(body, new GridModel<>(kind, document), typingChanged);
        // The editor is first laid out at no size, and GTK complains of a scroll bar that has no room.
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, 1)
                .minSize(LEAST_TABLE, LEAST_TABLE)
                .applyTo(grid.control());
        body.setSize(LEAST_TABLE, LEAST_TABLE);
        grid.control().setSize(LEAST_TABLE, LEAST_TABLE);
        GridStatus.create(body, grid);
        return grid;
    }

    private Text createFilter(Composite parent) {
        Text text = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        text.setMessage("Filter");
        text.setToolTipText("Shows only the rows that hold this text");
        GridDataFactory.swtDefaults()
                .hint(FILTER_WIDTH, SWT.DEFAULT)
                .grab(false, true)
                .applyTo(text);
        Runnable apply = () -> {
            if (!text.isDisposed()) {
                pieces.filter(text.getText());
                stock.filter(text.getText());
            }
        };
        text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(FILTER_DELAY_MILLISECONDS, apply));
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                text.setText("");
            }
            if (event.keyCode == SWT.ESC || event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) {
                event.doit = false;
                active().control().setFocus();
            }
        });
        return text;
    }

    private void showTabs() {
        Draft draft = document.draft();
        CTabItem tab = stockTab;
        if (tab == null && draft.usesStock()) {
            tab = Tabs.add(
                    folder, TableKind.STOCK.title(), Icon.CUTS, stock.control().getParent());
            stockTab = tab;
            if (draft.stock().isEmpty()) {
                turnTo(tab);
            }
        } else if (tab != null && !draft.usesStock()) {
            turnTo(piecesTab);
            tab.dispose();
            tab = null;
            stockTab = null;
        }
        Tabs.mark(
                piecesTab, document.totals().badRows() > 0 || document.totals().exceedsLimit());
        if (tab != null) {
            Tabs.mark(tab, !draft.hasValidStock());
        }
    }

    private void turnTo(CTabItem tab) {
        boolean focused = active().control().isFocusControl();
        folder.setSelection(tab);
        if (focused) {
            active().control().setFocus();
        }
        listeners.forEach(Runnable::run);
    }
}
