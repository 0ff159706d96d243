package org.packwright.ui.editor.saving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.packwright.ui.Errors;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.form.ListDialog;

/** The questions around saving one draft. Each result is the file written, or empty if the user or the disk refused. */
public final class Saver {
    private static final FileDialogs.Filter SET = FileDialogs.Filter.of("Packwright set", KnownFile.SET_EXTENSION);
    private static final FileDialogs.Filter CSV = FileDialogs.Filter.of("CSV table", "csv");
    private static final FileDialogs.Filter TEXT = FileDialogs.Filter.of("Plain text, width and height", "txt");
    private static final String TITLE = "Save";

    private final Shell shell;
    private final String name;
    private final Draft draft;
    private final Optional<KnownFile> known;

    public Saver(Shell shell, String name, Draft draft, Optional<KnownFile> known) {
        this.shell = shell;
        this.name = name;
        this.draft = draft;
        this.known = known;
    }

    public Optional<KnownFile> save(KnownFile file) {
        return saveTo(file.path());
    }

    public Optional<KnownFile> saveAs() {
        return FileDialogs.save(shell, "Save As", name, List.of(SET, CSV, TEXT)).flatMap(this::saveTo);
    }

    /** Writes a copy for other programs. The editor keeps everything, so only mistakes are worth a question. */
    public Optional<List<String>> export() {
        return FileDialogs.save(shell, "Export Pieces", name, List.of(CSV, TEXT))
                .flatMap(this::exportTo);
    }

    /** Returns what the format left out. */
    Optional<List<String>> exportTo(Path path) {
        return inBackground(() -> SavePlan.of(draft, path, false))
                .filter(this::mayLeaveOutMistakes)
                .flatMap(plan -> inBackground(plan::write).map(written -> plan.losses()));
    }

    private Optional<KnownFile> saveTo(Path path) {
        Optional<KnownFile> replaced = known.filter(file -> file.path().equals(path));
        return inBackground(() -> SavePlan.of(
                        draft, path, replaced.filter(KnownFile::foreign).isPresent()))
                .flatMap(plan -> {
                    int answer = plan.losses().isEmpty() ? 1 : askAboutLosses(plan);
                    if (answer == 0) {
                        return saveAs();
                    }
                    return answer == 1 && mayLeaveOutMistakes(plan) ? write(plan, replaced) : Optional.empty();
                });
    }

    // The disk is looked at last, since the other questions may have been open for long.
    private Optional<KnownFile> write(SavePlan plan, Optional<KnownFile> replaced) {
        boolean changed =
                replaced.flatMap(file -> inBackground(file::hasChanged)).orElse(false);
        return switch (changed ? askAboutChange(plan) : 1) {
            case 0 -> saveAs();
            case 1 -> inBackground(plan::write);
            default -> Optional.empty();
        };
    }

    private int askAboutLosses(SavePlan plan) {
        String message = "A Packwright set (.pwset) keeps everything. Saving to "
                + plan.path().getFileName() + " would lose:";
        return new ListDialog(
                        shell,
                        TITLE,
                        message,
                        MessageDialog.WARNING,
                        plan.losses(),
                        "Save &As…",
                        "Save A&nyway",
                        "Cancel")
                .open();
    }

    private int askAboutChange(SavePlan plan) {
        String message = plan.path().getFileName()
                + " has been changed on disk since it was read. Overwriting it loses that change.";
        return MessageDialog.open(
                MessageDialog.WARNING,
                shell,
                TITLE,
                LegacyActionTools.escapeMnemonics(message),
                SWT.NONE,
                "Save &As…",
                "&Overwrite",
                "Cancel");
    }

    private boolean mayLeaveOutMistakes(SavePlan plan) {
        String message =
                "These rows and fields cannot be written to " + plan.path().getFileName() + ":";
        return plan.mistakes().isEmpty()
                || new ListDialog(
                                        shell,
                                        TITLE,
                                        message,
                                        MessageDialog.WARNING,
                                        plan.mistakes(),
                                        "&Keep Editing",
                                        "Save &Without Them")
                                .open()
                        == 1;
    }

    /** Waits for the work while the window stays alive. A failure is shown. */
    private static <T> Optional<T> inBackground(Callable<T> work) {
        CompletableFuture<Optional<T>> outcome = CompletableFuture.supplyAsync(() -> {
            try {
                return Optional.of(work.call());
            } catch (Exception | OutOfMemoryError e) {
                Errors.show(TITLE, Errors.describe(e));
                return Optional.empty();
            }
        });
        BusyIndicator.showWhile(outcome);
        return outcome.join();
    }
}
