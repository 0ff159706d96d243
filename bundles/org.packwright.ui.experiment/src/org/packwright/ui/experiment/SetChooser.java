package org.packwright.ui.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.services.IDisposable;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.Ids;
import org.packwright.ui.SetEditor;

/** Offers the open sets, whose editors the Test perspective hides. It follows the user to the set last worked on. */
final class SetChooser {
    private final IWorkbenchPage page;
    private final Combo combo;
    private List<IEditorReference> open = List.of();
    private Optional<SetEditor> lastActive = Optional.empty();

    SetChooser(Composite parent, IWorkbenchPage page, Runnable changed) {
        this.page = page;
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> changed.run());
        IDisposable following = ActiveSet.follow(page, () -> {
            if (!combo.isDisposed()) {
                refresh();
                changed.run();
            }
        });
        combo.addDisposeListener(event -> following.dispose());
        refresh();
    }

    /** An editor that has not been shown since the last start is brought to life, and reads its file. */
    Optional<SetEditor> chosen() {
        int index = combo.getSelectionIndex();
        return index >= 0 && open.get(index).getEditor(true) instanceof SetEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    void choose(IEditorPart editor) {
        combo.select(open.indexOf(page.getReference(editor)));
    }

    private void refresh() {
        int before = combo.getSelectionIndex();
        List<IEditorReference> now = List.of(page.findEditors(null, Ids.SET_EDITOR, IWorkbenchPage.MATCH_ID));
        int index = before < 0 ? -1 : now.indexOf(open.get(before));
        Optional<SetEditor> active = ActiveSet.of(page);
        if (active.isPresent() && !active.equals(lastActive)) {
            index = now.indexOf(page.getReference(active.get()));
            lastActive = active;
        }
        open = now;
        String[] titles = now.stream().map(IEditorReference::getTitle).toArray(String[]::new);
        if (!Arrays.equals(titles, combo.getItems())) {
            combo.setItems(titles);
        }
        combo.select(Math.max(0, index));
        combo.setEnabled(!now.isEmpty());
    }
}
