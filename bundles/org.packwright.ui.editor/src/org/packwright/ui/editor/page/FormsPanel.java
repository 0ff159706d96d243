package org.packwright.ui.editor.page;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.SolverOption;
import org.packwright.ui.Icon;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.GoalOption;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.form.Field;
import org.packwright.ui.editor.form.GoalForm;
import org.packwright.ui.editor.form.SolverForm;

/** The goal and the solver settings. The form in front gets the height it needs, but leaves the tables their share. */
final class FormsPanel {
    private static final double GREATEST_SHARE = 0.6;
    private static final int LEAST_HEIGHT = 64;

    private final SetDocument document;
    private final CTabFolder folder;
    private final GoalForm goal;
    private final SolverForm solver;
    private final CTabItem goalTab;
    private final CTabItem solverTab;
    private Draft shown = Draft.EMPTY;

    FormsPanel(Composite parent, SetDocument document) {
        this.document = document;
        folder = Tabs.create(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(folder);
        goal = new GoalForm(scroller(), this::goalEdited);
        solver = new SolverForm(scroller(), this::solverEdited);
        goalTab = addTab("Goal", Icon.FIT, goal.control());
        solverTab = addTab("Solver", Icon.PLOT, solver.control());
        folder.setSelection(goalTab);
        folder.addListener(SWT.Selection, event -> fit());
        parent.addListener(SWT.Resize, event -> fit());
        showDraft();
        document.addListener(() -> {
            if (document.draft().goal() != shown.goal() || document.draft().settings() != shown.settings()) {
                showDraft();
            }
        });
    }

    boolean hasFocus() {
        return SetPage.holdsFocus(folder);
    }

    void revealChangeSince(Draft before) {
        if (!before.goal().equals(document.draft().goal())) {
            folder.setSelection(goalTab);
        } else if (!before.settings().equals(document.draft().settings())) {
            folder.setSelection(solverTab);
        }
        fit();
    }

    private ScrolledComposite scroller() {
        ScrolledComposite scroller = new ScrolledComposite(folder, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        return scroller;
    }

    private CTabItem addTab(String title, Icon icon, Composite form) {
        ((ScrolledComposite) form.getParent()).setContent(form);
        return Tabs.add(folder, title, icon, form.getParent());
    }

    private void goalEdited(Field field, String text) {
        Draft draft = document.draft();
        edit(
                field.label(),
                field.kind() == Field.Kind.TEXT,
                draft.withGoal(draft.goal().with(GoalOption.ofKey(field.key()), text)));
    }

    private void solverEdited(SolverOption option) {
        boolean typed = option.choices().isEmpty() && !option.equals(SolverOption.ALGORITHM);
        edit(option.label(), typed, document.draft().withSettings(solver.text()));
    }

    private void edit(String label, boolean typed, Draft changed) {
        if (typed) {
            document.type("Change " + label, changed);
        } else {
            document.edit("Change " + label, changed);
        }
    }

    private void showDraft() {
        Draft draft = document.draft();
        shown = draft;
        List<InvalidValueException> solverErrors = draft.solverErrors();
        goal.show(draft.goal());
        solver.show(draft.settings(), solverErrors);
        Tabs.mark(goalTab, !draft.goal().errors().isEmpty());
        Tabs.mark(solverTab, !solverErrors.isEmpty());
        fit();
    }

    private void fit() {
        ScrolledComposite scroller = (ScrolledComposite) folder.getSelection().getControl();
        Rectangle room = folder.getParent().getClientArea();
        if (room.isEmpty()) {
            return;
        }
        Rectangle trim = folder.computeTrim(0, 0, 0, 0);
        int most = Math.max(LEAST_HEIGHT, (int) (room.height * GREATEST_SHARE) - trim.height);
        int needed = scroller.getContent().computeSize(room.width - trim.width, SWT.DEFAULT).y;
        if (needed > most) {
            int width = room.width - trim.width - scroller.getVerticalBar().getSize().x;
            needed = scroller.getContent().computeSize(width, SWT.DEFAULT).y;
        }
        scroller.setMinHeight(needed);
        GridData place = (GridData) folder.getLayoutData();
        if (place.heightHint != Math.min(needed, most)) {
            place.heightHint = Math.min(needed, most);
            folder.getParent().layout();
        }
    }
}
