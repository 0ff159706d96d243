package org.packwright.ui;

import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;

/** Runs the workbench's commands, and keeps their buttons up to date. */
public final class Commands {
    private Commands() {}

    /** The page that commands act on. There is none while the window opens or closes. */
    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** The parent for a dialog. An editor's own shell is off the screen while its perspective is not shown. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static void execute(String commandId) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            Errors.log(commandId + " failed", e);
        }
    }

    /** Makes the toolbar ask every handler again whether it is enabled. */
    public static void refreshEnablement() {
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(Ids.BUNDLE);
    }
}
