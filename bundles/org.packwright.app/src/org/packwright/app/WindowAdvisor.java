package org.packwright.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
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
        configurer.configureEditorAreaDropListener(new FileDrop(configurer.getWindow()));
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        DropTarget target = new DropTarget(window.getShell(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop(window));
        TrimMenus.suppress(window.getShell().getDisplay());
        MenuIndent.install(window.getShell().getDisplay());
        ActiveSet.follow(window.getActivePage(), Commands::refreshEnablement);
    }

    private static final class FileDrop extends DropTargetAdapter {
        private final IWorkbenchWindow window;

        FileDrop(IWorkbenchWindow window) {
            this.window = window;
        }

        @Override
        @NonNullByDefault({})
        public void dragEnter(DropTargetEvent event) {
            // After a move, the file manager would delete the file.
            event.detail = DND.DROP_COPY;
        }

        @Override
        @NonNullByDefault({})
        public void dragOperationChanged(DropTargetEvent event) {
            dragEnter(event);
        }

        @Override
        @NonNullByDefault({})
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] files) {
                Editors.openFiles(
                        window.getActivePage(), Stream.of(files).map(Path::of).toList());
            }
        }
    }
}
