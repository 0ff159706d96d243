package org.packwright.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.osgi.framework.FrameworkUtil;
import org.packwright.ui.Editors;
import org.packwright.ui.Examples;
import org.packwright.ui.Ids;

/** What happens when the workbench starts and quits. */
final class ProductAdvisor extends WorkbenchAdvisor {
    private static final String STARTED_KEY = "startedBefore";

    private final List<Path> files;

    ProductAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Ids.PACK_PERSPECTIVE;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                .getDialogSettings();
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        closeEditorsWithoutFile(page);
        if (!files.isEmpty()) {
            Editors.openFiles(page, files);
        } else if (!settings.getBoolean(STARTED_KEY)) {
            Examples.first().ifPresent(example -> Editors.openFiles(page, List.of(example)));
        }
        settings.put(STARTED_KEY, true);
    }

    /** After a crash the platform brings back their tabs, but nothing to show in them. */
    static void closeEditorsWithoutFile(IWorkbenchPage page) {
        IEditorReference[] empty = Stream.of(page.getEditorReferences())
                .filter(editor -> editor.getFactoryId() == null)
                .toArray(IEditorReference[]::new);
        page.closeEditors(empty, false);
    }

    @Override
    public boolean preShutdown() {
        return QuitGuard.mayQuit();
    }

    // Not sooner: the user may still cancel when asked about an unsaved set.
    @Override
    public void postShutdown() {
        QuitGuard.endJobs();
    }
}
