package org.packwright.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.packwright.ui.Background;
import org.packwright.ui.SolverJob;

/** Runs commands and the event loop. Tests wait for a condition, never for a length of time. */
public final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int POLL_MILLISECONDS = 10;

    private Ui() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static IViewPart showView(String id) {
        try {
            IViewPart view = page().showView(id);
            flush();
            return view;
        } catch (PartInitException e) {
            return fail(e);
        }
    }

    /** Runs a command as its menu item would. Fails if it is disabled. */
    public static void execute(String commandId) {
        try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            fail(commandId + " did not run", e);
        }
        flush();
    }

    public static boolean isEnabled(String commandId) {
        return page().getWorkbenchWindow()
                .getService(ICommandService.class)
                .getCommand(commandId)
                .isEnabled();
    }

    /** Handles every event that is waiting. */
    public static void flush() {
        Display display = Display.getCurrent();
        boolean busy = true;
        // An animation can keep the queue from ever running dry.
        for (int events = 0; busy && events < 1000; events++) {
            busy = display.readAndDispatch();
        }
    }

    public static void waitUntil(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        flush();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain until " + what);
            }
            display.timerExec(POLL_MILLISECONDS, display::wake);
            display.sleep();
            flush();
        }
    }

    /** Waits until every solver job and all background work is over, and their results are shown. */
    public static void waitForJobs() {
        do {
            waitUntil("the jobs are over", Ui::isIdle);
            flush();
        } while (!isIdle());
    }

    private static boolean isIdle() {
        return Job.getJobManager().find(Background.FAMILY).length == 0
                && Job.getJobManager().find(SolverJob.FAMILY).length == 0;
    }
}
