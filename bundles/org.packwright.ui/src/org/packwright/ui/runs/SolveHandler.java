package org.packwright.ui.runs;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.model.InvalidValueException;
import org.packwright.model.PieceSet;
import org.packwright.solver.Solver;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.Commands;
import org.packwright.ui.Editors;
import org.packwright.ui.Errors;
import org.packwright.ui.Ids;
import org.packwright.ui.SetEditor;

/** Starts a run on a snapshot of the active set, and brings the Layout view into sight. */
public final class SolveHandler extends AbstractHandler {
    @Override
    public boolean isEnabled() {
        return Commands.page()
                .flatMap(ActiveSet::of)
                .filter(SetEditor::canSolve)
                .isPresent();
    }

    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        SetEditor editor = ActiveSet.of(page).orElseThrow();
        try {
            PieceSet set = editor.snapshot();
            Solver.validate(set.problem(), set.settings());
            Runs.get().start(editor.getTitle(), set);
            Editors.showPerspective(page, Ids.PACK_PERSPECTIVE);
            page.showView(Ids.LAYOUT_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (InvalidValueException e) {
            Errors.show("Solve", editor.getTitle() + ": " + e.getMessage());
        } catch (PartInitException e) {
            throw new ExecutionException("The Layout view does not open", e);
        }
        return null;
    }
}
