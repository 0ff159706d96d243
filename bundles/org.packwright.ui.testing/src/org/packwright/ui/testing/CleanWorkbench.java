package org.packwright.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.packwright.ui.Editors;
import org.packwright.ui.Ids;
import org.packwright.ui.PieceSelection;
import org.packwright.ui.SelectionLink;
import org.packwright.ui.SolverJob;
import org.packwright.ui.runs.Runs;

/** The work behind {@link WorkbenchTest}. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, bundle) -> logged.add(status);

    @Override
    @NonNullByDefault({})
    public void beforeEach(ExtensionContext context) {
        clean();
        logged.clear();
        Platform.addLogListener(listener);
    }

    @Override
    @NonNullByDefault({})
    public void afterEach(ExtensionContext context) {
        try {
            clean();
        } finally {
            Platform.removeLogListener(listener);
        }
        if (!logged.isEmpty()) {
            fail("The log is not empty: " + logged, logged.get(0).getException());
        }
    }

    private static void clean() {
        Job.getJobManager().cancel(SolverJob.FAMILY);
        Ui.waitForJobs();
        Runs.get().all().forEach(Runs.get()::remove);
        SelectionLink.get().select(CleanWorkbench.class, PieceSelection.EMPTY);
        Ui.page().closeAllEditors(false);
        Editors.showPerspective(Ui.page(), Ids.PACK_PERSPECTIVE);
        Ui.flush();
    }
}
