package org.packwright.ui;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;

/** Confirms, for a while, work that leaves no other trace in the window, such as an export. */
public final class StatusLine {
    private static final int MILLISECONDS = 20_000;

    private StatusLine() {}

    public static void tell(String message) {
        Commands.page().ifPresent(page -> tell(page, message));
    }

    private static void tell(IWorkbenchPage page, String message) {
        IWorkbenchPart part = page.getActivePart();
        if (part instanceof IEditorPart editor) {
            show(editor.getEditorSite().getActionBars().getStatusLineManager(), message);
        } else if (part instanceof IViewPart view) {
            show(view.getViewSite().getActionBars().getStatusLineManager(), message);
        }
    }

    private static void show(IStatusLineManager line, String message) {
        line.setMessage(message);
        Display.getCurrent().timerExec(MILLISECONDS, () -> line.setMessage(null));
    }
}
