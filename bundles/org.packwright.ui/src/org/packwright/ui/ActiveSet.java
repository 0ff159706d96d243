package org.packwright.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.services.IDisposable;

/** Finds and follows the set that commands act on. */
public final class ActiveSet {
    private ActiveSet() {}

    /** The active editor if it edits a set, or else the set editor that is open, if there is only one. */
    public static Optional<SetEditor> of(IWorkbenchPage page) {
        if (page.getActiveEditor() instanceof SetEditor editor) {
            return Optional.of(editor);
        }
        IEditorReference[] open = page.findEditors(null, Ids.SET_EDITOR, IWorkbenchPage.MATCH_ID);
        return open.length == 1 && open[0].getEditor(false) instanceof SetEditor only
                ? Optional.of(only)
                : Optional.empty();
    }

    /** Calls back whenever the active set may have changed or become another, until the result is disposed. */
    public static IDisposable follow(IWorkbenchPage page, Runnable changed) {
        Follower follower = new Follower(changed);
        page.addPartListener(follower);
        for (IEditorReference editor : page.getEditorReferences()) {
            editor.addPropertyListener(follower);
        }
        return () -> {
            page.removePartListener(follower);
            for (IEditorReference editor : page.getEditorReferences()) {
                editor.removePropertyListener(follower);
            }
        };
    }

    private record Follower(Runnable changed) implements IPartListener2, IPropertyListener {
        @Override
        @NonNullByDefault({})
        public void partOpened(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                part.addPropertyListener(this);
                changed.run();
            }
        }

        @Override
        @NonNullByDefault({})
        public void partActivated(IWorkbenchPartReference part) {
            changed.run();
        }

        @Override
        @NonNullByDefault({})
        public void partBroughtToTop(IWorkbenchPartReference part) {
            changed.run();
        }

        @Override
        @NonNullByDefault({})
        public void partClosed(IWorkbenchPartReference part) {
            part.removePropertyListener(this);
            // The page still lists a part while it reports it closed.
            Background.onUiThread(changed);
        }

        @Override
        @NonNullByDefault({})
        public void propertyChanged(Object source, int property) {
            changed.run();
        }
    }
}
