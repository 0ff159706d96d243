package org.packwright.app;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.packwright.io.display.Measures;
import org.packwright.ui.Background;
import org.packwright.ui.Commands;
import org.packwright.ui.SolverJob;
import org.packwright.ui.runs.Runs;

/** Keeps quitting from losing work unasked, and from leaving jobs behind. */
final class QuitGuard {
    private QuitGuard() {}

    static boolean mayQuit() {
        int jobs = Job.getJobManager().find(SolverJob.FAMILY).length;
        long results = Runs.get().unsavedResults();
        List<String> losses = new ArrayList<>();
        if (jobs > 0) {
            losses.add(Measures.count(jobs, "job") + (jobs == 1 ? " has" : " have") + " not finished.");
        }
        if (results > 0) {
            losses.add(Measures.count(results, "layout") + (results == 1 ? " has" : " have") + " not been saved.");
        }
        return losses.isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                Commands.shell(),
                                "Quit Packwright",
                                String.join("\n", losses) + "\n\nQuit all the same?",
                                SWT.SHEET,
                                "&Quit",
                                IDialogConstants.CANCEL_LABEL)
                        == 0;
    }

    /** Stops the searches, and lets files that are being written come to their end. */
    static void endJobs() {
        IJobManager jobs = Job.getJobManager();
        jobs.cancel(SolverJob.FAMILY);
        try {
            jobs.join(SolverJob.FAMILY, null);
            jobs.join(Background.FAMILY, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
