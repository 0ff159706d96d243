package org.packwright.app;

import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.Commands;
import org.packwright.ui.Editors;
import org.packwright.ui.FileDrop;

/** Dresses the window, and opens the files that are dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int LARGEST_WIDTH = 1600;
    private static final int LARGEST_HEIGHT = 1000;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_WIDTH), Math.min(screen.height, LARGEST_HEIGHT)));
        configurer.setShowCoolBar(true);
        configurer.setShowPerspectiveBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(opener());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        opener().installOn(window.getShell());
        TrimMenus.suppress(window.getShell().getDisplay());
        MenuIndent.install(window.getShell().getDisplay());
        ActiveSet.follow(window.getActivePage(), Commands::refreshEnablement);
    }

    private FileDrop opener() {
        return new FileDrop(
                files -> Editors.openFiles(getWindowConfigurer().getWindow().getActivePage(), files));
    }
}
