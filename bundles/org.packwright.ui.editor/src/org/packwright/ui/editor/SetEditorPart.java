package org.packwright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.SettingsText;
import org.packwright.ui.Commands;
import org.packwright.ui.Errors;
import org.packwright.ui.FileInput;
import org.packwright.ui.RecentFiles;
import org.packwright.ui.SetEditor;
import org.packwright.ui.editor.commands.EditorCommands;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.page.SelectionBridge;
import org.packwright.ui.editor.page.SetPage;
import org.packwright.ui.editor.recovery.Journal;
import org.packwright.ui.editor.recovery.Restorable;
import org.packwright.ui.editor.recovery.Unsaved;

/** Joins a document, its page and its file to the workbench. */
public final class SetEditorPart extends EditorPart implements SetEditor, ISaveablePart2, PieceTarget, Restorable {
    private final SetDocument document = new SetDocument();
    private @Nullable SetPage page;
    private @Nullable FileLink file;
    private final Journal journal =
            new Journal(document, () -> new Unsaved(getPartName(), file().known(), document.draft()));

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        SetPage created = new SetPage(Objects.requireNonNull(parent), document);
        FileLink link = new FileLink(document, created);
        page = created;
        file = link;
        EditorCommands.install(getEditorSite(), created, link);
        SelectionBridge.install(created.tables().pieces());

        created.onChange(this::stateChanged);
        link.open(getEditorInput());
        link.whenRead(() -> {
            if (getSite().getPage().getActivePart() == this) {
                created.setFocus();
            }
        });
    }

    @Override
    public void dispose() {
        journal.close();
        super.dispose();
    }

    @Override
    public void setFocus() {
        page().setFocus();
        file().noticeChangeOnDisk();
    }

    @Override
    public boolean isDirty() {
        return document.isDirty() || page != null && page().tables().active().hasPendingText();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return page != null && page().isShowingSet();
    }

    @Override
    public int promptToSaveOnClose() {
        String question =
                LegacyActionTools.escapeMnemonics("Save the changes to " + getPartName() + " before closing?");
        return switch (MessageDialog.open(
                MessageDialog.QUESTION,
                Commands.shell(),
                "Unsaved Changes",
                question,
                SWT.NONE,
                "&Save",
                "Do&n't Save",
                "Cancel")) {
            case 0 -> YES;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        Optional<Path> saved = file().save();
        saved.ifPresent(this::adopt);
        if (saved.isEmpty() && monitor != null) {
            // Keeps the editor open if it was being closed.
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        file().saveAs().ifPresent(this::adopt);
    }

    @Override
    public boolean canSolve() {
        return page != null && document.canSolve(page().tables().active().draftWithPendingText());
    }

    @Override
    public Optional<String> objectionTo(SolverSettings settings) {
        return document.draft().withSettings(SettingsText.of(settings)).solverErrors().stream()
                .findFirst()
                .map(Errors::describe);
    }

    @Override
    public PieceSet snapshot() {
        page().tables().active().commitTyping();
        List<String> mistakes = document.draft().mistakes();
        if (!mistakes.isEmpty()) {
            throw new InvalidValueException(getPartName(), "has mistakes:\n" + String.join("\n", mistakes));
        }
        return document.draft().toSet();
    }

    @Override
    public List<Piece> pieces() {
        return Row.validValues(document.draft().pieces());
    }

    @Override
    public void addPieces(String editName, List<Piece> pieces) {
        file().whenRead(() -> page().edit(editName, draft -> draft.withMorePieces(pieces)));
    }

    @Override
    public void restore(Unsaved unsaved, Runnable kept) {
        file().whenRead(() -> {
            file().restore(unsaved);
            journal.writeNow(kept);
        });
    }

    private void adopt(Path saved) {
        FileInput input = new FileInput(saved);
        if (!input.equals(getEditorInput())) {
            setInputWithNotify(input);
            setPartName(input.getName());
            firePropertyChange(PROP_TITLE);
        }
        RecentFiles.add(saved);
    }

    private void stateChanged() {
        firePropertyChange(IEditorPart.PROP_DIRTY);
        firePropertyChange(PROP_SET);
    }

    private SetPage page() {
        return Objects.requireNonNull(page);
    }

    private FileLink file() {
        return Objects.requireNonNull(file);
    }
}
