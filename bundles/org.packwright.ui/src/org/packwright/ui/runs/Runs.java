package org.packwright.ui.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.packwright.model.Layout;
import org.packwright.model.PieceSet;
import org.packwright.ui.Commands;
import org.packwright.ui.Optionals;

/** Every run since the workbench opened, and which of them is shown. They outlive the views. For the UI thread only. */
public final class Runs {
    private final List<Run> runs = new ArrayList<>();
    private final Map<Run, Job> jobs = new HashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Run shown;
    /** Whether each run is shown as it begins. Not while the user studies one that has ended. */
    private boolean following = true;

    private int lastNumber;

    public static Runs get() {
        return PlatformUI.getWorkbench().getService(Runs.class);
    }

    /** Oldest first. */
    public List<Run> all() {
        return List.copyOf(runs);
    }

    /** Queues a run behind those that are active. */
    public Run start(String setName, PieceSet set) {
        Run run = new Run(++lastNumber, setName, set);
        shown = runs.stream().filter(Run::isActive).findFirst().orElse(run);
        following = true;
        runs.add(run);
        Job job = new RunJob(run.title(), set, new Mailbox(report -> receive(run, report)));
        jobs.put(run, job);
        job.schedule();
        changed();
        return run;
    }

    /** Stops the run if it is active. */
    public void remove(Run run) {
        stop(run);
        int index = runs.indexOf(run);
        if (runs.remove(run) && shown == run) {
            shown = runs.isEmpty() ? null : runs.get(Math.min(index, runs.size() - 1));
        }
        changed();
        Commands.refreshEnablement();
    }

    public long unsavedResults() {
        return runs.stream().filter(Run::hasUnsavedResult).count();
    }

    /** Notes that a layout has been written to a file, if it is a run's. */
    public void markSaved(Layout layout) {
        runs.stream()
                .filter(run ->
                        run.result().filter(result -> result.layout() == layout).isPresent())
                .forEach(Run::markSaved);
    }

    void stop(Run run) {
        Optionals.of(jobs.get(run)).ifPresent(Job::cancel);
    }

    Optional<Run> shown() {
        return Optionals.of(shown);
    }

    void show(Run run) {
        shown = run;
        following = run.isActive();
        changed();
    }

    /** Calls back after every change, until the widget is disposed. */
    void listen(Widget lifetime, Runnable listener) {
        listeners.add(listener);
        lifetime.addDisposeListener(event -> listeners.remove(listener));
    }

    private void receive(Run run, Report report) {
        // A short run may first be heard of when it is over. One stopped in the queue has taken no time.
        boolean begins =
                run.state() == Run.State.QUEUED && (report.state() == Run.State.RUNNING || report.seconds() > 0);
        run.update(report);
        if (begins && following && runs.contains(run)) {
            shown = run;
        }
        changed();
        if (!run.isActive()) {
            jobs.remove(run);
            Commands.refreshEnablement();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
