package org.packwright.ui.editor.saving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.packwright.ui.Errors;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.StatusLine;
import org.packwright.ui.editor.document.Draft;

/** The questions around saving one draft. Each result is the file written, or empty if the user or the disk refused. */
public final class Saver {
    private static final FileDialogs.Filter SET =
            FileDialogs.Filter.ofFormat("Packwright set", KnownFile.SET_EXTENSION);
    private static final FileDialogs.Filter CSV = FileDialogs.Filter.ofFormat("CSV table", "csv");
    private static final FileDialogs.Filter TEXT = FileDialogs.Filter.ofFormat("Plain text, width and height", "txt");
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

    /** Asks for another file if there is none yet, or it is an example or of a format that is only read. */
    public Optional<KnownFile> save() {
        return known.filter(KnownFile::canBeReplaced)
                .map(file -> saveTo(file.path()))
                .orElseGet(this::saveAs);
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
                .flatMap(plan -> inBackground(plan::write).map(written -> {
                    StatusLine.tell("Wrote " + path);
                    return plan.losses();
                }));
    }

    private Optional<KnownFile> saveTo(Path path) {
        Optional<KnownFile> replaced = known.filter(file -> file.path().equals(path));
        boolean foreign = replaced.filter(KnownFile::foreign).isPresent();
        return inBackground(() -> SavePlan.of(draft, path, foreign))
                .flatMap(plan -> unlessSavedElsewhere(Question.aboutLosses(plan), () -> write(plan, replaced)));
    }

    private Optional<KnownFile> write(SavePlan plan, Optional<KnownFile> replaced) {
        if (!mayLeaveOutMistakes(plan)) {
            return Optional.empty();
        }
        // The disk is looked at last, since the other questions may have been open for long.
        boolean changed =
                replaced.flatMap(file -> inBackground(file::hasChanged)).orElse(false);
        return unlessSavedElsewhere(Question.aboutChangeOnDisk(plan, changed), () -> inBackground(plan::write));
    }

    private Optional<KnownFile> unlessSavedElsewhere(Question question, Supplier<Optional<KnownFile>> goOn) {
        return switch (question.ask(shell, TITLE)) {
            case AVOID -> saveAs();
            case GO_ON -> goOn.get();
            case CANCEL -> Optional.empty();
        };
    }

    private boolean mayLeaveOutMistakes(SavePlan plan) {
        return Question.aboutMistakes(plan).ask(shell, TITLE) == Question.Answer.GO_ON;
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
