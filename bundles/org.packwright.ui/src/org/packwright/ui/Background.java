package org.packwright.ui;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.packwright.model.InvalidValueException;

/** Moves slow work, such as reading and writing files, off the UI thread, and brings its result back. */
public final class Background {
    /** The job family of all such work. The workbench waits for it before it quits, so no save is cut short. */
    public static final Object FAMILY = new Object();

    private Background() {}

    /** Runs the work in a job and hands its result to the UI thread. A failure is shown under the title. */
    public static <T> void run(String title, Callable<T> work, Consumer<T> done) {
        run(title, work, done, cause -> Errors.show(title, cause), () -> {});
    }

    /** Like {@link #run(String, Callable, Consumer)}, but tells the UI thread of a failure or a cancel. */
    public static <T> void run(String title, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        run(title, work, done, failed, () -> failed.accept("Cancelled."));
    }

    private static <T> void run(
            String title, Callable<T> work, Consumer<T> done, Consumer<String> failed, Runnable cancelled) {
        Job job = new Job(title) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.call();
                    if (monitor.isCanceled()) {
                        return Status.CANCEL_STATUS;
                    }
                    onUiThread(() -> done.accept(result));
                } catch (Exception | OutOfMemoryError e) {
                    if (e instanceof RuntimeException && !(e instanceof InvalidValueException)) {
                        Errors.log(title + " failed", e);
                    }
                    onUiThread(() -> failed.accept(Errors.describe(e)));
                }
                return Status.OK_STATUS;
            }

            @Override
            @NonNullByDefault({})
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        // A listener, since a job that is cancelled before its start never runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (event.getResult().matches(IStatus.CANCEL)) {
                onUiThread(cancelled);
            }
        }));
        job.schedule();
    }

    /** Queues a task for the UI thread, and drops it if the workbench closes first. */
    public static void onUiThread(Runnable task) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            display.asyncExec(() -> {
                if (PlatformUI.isWorkbenchRunning()) {
                    task.run();
                }
            });
        } catch (SWTException e) {
            // Another thread cannot ask whether the display lives and then use it in one step.
            if (!display.isDisposed()) {
                throw e;
            }
        }
    }
}
