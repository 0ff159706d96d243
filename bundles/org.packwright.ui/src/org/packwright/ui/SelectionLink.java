package org.packwright.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Keeps the selected pieces the same in tables and drawings. For the UI thread only. */
public final class SelectionLink {
    private record Listener(Object source, Consumer<PieceSelection> selected) {}

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private PieceSelection current = PieceSelection.EMPTY;

    public static SelectionLink get() {
        return PlatformUI.getWorkbench().getService(SelectionLink.class);
    }

    public PieceSelection current() {
        return current;
    }

    /** Tells every listener but those of the source, so that nothing echoes. */
    public void select(Object source, PieceSelection selection) {
        current = selection;
        for (Listener listener : listeners) {
            if (listener.source() != source) {
                listener.selected().accept(selection);
            }
        }
    }

    /** Reports what other sources select, until the widget is disposed. */
    public void listen(Widget lifetime, Object source, Consumer<PieceSelection> selected) {
        Listener listener = new Listener(source, selected);
        listeners.add(listener);
        lifetime.addDisposeListener(event -> listeners.remove(listener));
    }
}
