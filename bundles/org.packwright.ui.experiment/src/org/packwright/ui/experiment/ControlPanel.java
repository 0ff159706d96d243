package org.packwright.ui.experiment;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Problem;
import org.packwright.model.experiment.Experiment;
import org.packwright.solver.Solver;
import org.packwright.ui.Editors;
import org.packwright.ui.Errors;
import org.packwright.ui.Examples;
import org.packwright.ui.FileInput;
import org.packwright.ui.Icon;
import org.packwright.ui.Ids;
import org.packwright.ui.SetEditor;

/** Sets an experiment up, starts and stops it, and passes its results on to the Test view. */
final class ControlPanel {
    private static final int REFRESH_MILLISECONDS = 100;
    private static final String EXAMPLE = "random-30.txt";

    private final IWorkbenchPage page;
    private final Presets presets;
    private final SetChooser sets;
    private final PresetList list;
    private final Label obstacle;
    private final Button start;
    private final Button stop;
    private @Nullable ExperimentJob job;

    ControlPanel(Composite parent, IWorkbenchPage page, Presets presets) {
        this.page = page;
        this.presets = presets;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(8, 8)
                .applyTo(parent);
        new Label(parent, SWT.NONE).setText("Set");
        sets = new SetChooser(parent, page, this::updateButtons);
        Examples.folder().ifPresent(folder -> offerExample(parent, folder.resolve(EXAMPLE)));
        list = new PresetList(parent, presets, this::updateButtons);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        new Label(parent, SWT.NONE).setText("Runs");
        Spinner runs = new Spinner(parent, SWT.BORDER);
        runs.setValues(presets.runs(), 1, Experiment.MAX_RUNS, 0, 1, 10);
        runs.setToolTipText("How often each configuration runs, with the seed counting up.");
        runs.addListener(SWT.Modify, event -> presets.setRuns(runs.getSelection()));
        obstacle = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(obstacle);
        Composite buttons = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
        start = Buttons.push(buttons, "&Start", Icon.SOLVE, this::start);
        stop = Buttons.push(buttons, "St&op", Icon.STOP, this::stop);
        stop.setToolTipText("Stop, and keep the runs that have finished.");
        parent.addDisposeListener(event -> stop());
        updateButtons();
    }

    void setFocus() {
        list.setFocus();
    }

    /** The set that the first start shows is cut from stock sheets, which only auto can do. */
    private void offerExample(Composite parent, Path example) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>Use the example of 30 rectangles</a>");
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(link);
        link.addListener(SWT.Selection, event -> {
            Optional<IEditorPart> editor = Editors.open(page, new FileInput(example), Ids.SET_EDITOR);
            Editors.showPerspective(page, Ids.TEST_PERSPECTIVE);
            editor.ifPresent(sets::choose);
            updateButtons();
        });
    }

    private void updateButtons() {
        String reason = reasonNotToStart();
        obstacle.setText(reason);
        ((GridData) obstacle.getLayoutData()).exclude = reason.isEmpty();
        obstacle.setVisible(!reason.isEmpty());
        obstacle.requestLayout();
        start.setEnabled(job == null && reason.isEmpty());
        stop.setEnabled(job != null);
    }

    private String reasonNotToStart() {
        Optional<SetEditor> editor = sets.chosen();
        if (editor.isEmpty()) {
            return "Open a set to test on.";
        }
        if (!editor.get().canSolve()) {
            return "This set is not ready to solve. See why in the Pack perspective.";
        }
        for (Preset preset : presets.all()) {
            Optional<String> objection = editor.get().objectionTo(preset.settings());
            if (objection.isPresent()) {
                return "Choose another set or configuration: " + objection.get() + ".";
            }
        }
        return presets.all().isEmpty() ? "Add a configuration." : "";
    }

    private void start() {
        try {
            ExperimentJob started = new ExperimentJob(plan(sets.chosen().orElseThrow()));
            page.showView(TestView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            job = started;
            started.schedule();
            updateButtons();
            follow(started);
        } catch (InvalidValueException | PartInitException e) {
            Errors.show("Start", Errors.describe(e));
        }
    }

    private Experiment plan(SetEditor editor) {
        Problem problem = editor.snapshot().problem();
        for (Preset preset : presets.all()) {
            try {
                Solver.validate(problem, preset.settings());
            } catch (InvalidValueException e) {
                throw new InvalidValueException(preset.label(), "cannot run: " + e.getMessage());
            }
        }
        return new Experiment(
                editor.getTitle(),
                presets.all().stream().map(preset -> preset.on(problem)).toList(),
                presets.runs());
    }

    private void stop() {
        ExperimentJob running = job;
        if (running != null) {
            running.cancel();
        }
    }

    private void follow(ExperimentJob followed) {
        if (start.isDisposed()) {
            return;
        }
        // The state is read first: once the job is over, its results are final.
        int state = followed.getState();
        if (page.findView(TestView.ID) instanceof TestView view) {
            view.show(followed.results(), state);
        }
        if (state == Job.NONE) {
            job = null;
            updateButtons();
        } else {
            start.getDisplay().timerExec(REFRESH_MILLISECONDS, () -> follow(followed));
        }
    }
}
