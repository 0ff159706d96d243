package org.packwright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IEditorInput;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.model.PieceSet;
import org.packwright.ui.Background;
import org.packwright.ui.Commands;
import org.packwright.ui.FileInput;
import org.packwright.ui.UntitledInput;
import org.packwright.ui.editor.commands.FileCommands;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.GoalKind;
import org.packwright.ui.editor.document.GoalOption;
import org.packwright.ui.editor.document.GoalText;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.importing.Attempt;
import org.packwright.ui.editor.importing.ImportDialog;
import org.packwright.ui.editor.importing.Importer;
import org.packwright.ui.editor.page.Offer;
import org.packwright.ui.editor.page.SetPage;
import org.packwright.ui.editor.recovery.Unsaved;
import org.packwright.ui.editor.saving.FileStamp;
import org.packwright.ui.editor.saving.KnownFile;
import org.packwright.ui.editor.saving.Saver;

/** The tie between an editor and its file: reads it in the background, saves it, and notices when others change it. */
final class FileLink implements FileCommands {
    private record Reading(FileStamp stamp, Attempt<PieceSet> attempt) {}

    private final SetDocument document;
    private final SetPage page;
    private CompletableFuture<Boolean> read = CompletableFuture.completedFuture(true);
    private Optional<KnownFile> known = Optional.empty();
    private ImportOptions options = ImportOptions.DEFAULT;
    private String name = "";
    private Optional<Runnable> review = Optional.empty();
    private boolean saving;

    FileLink(SetDocument document, SetPage page) {
        this.document = document;
        this.page = page;
    }

    Optional<KnownFile> known() {
        return known;
    }

    void open(IEditorInput input) {
        name = input.getName();
        if (input instanceof FileInput file) {
            page.showMessage("Reading " + name + "…", List.of(), List.of());
            read(file.path());
        } else if (input instanceof UntitledInput untitled) {
            document.reset(Draft.of(untitled.set()));
            if (!untitled.set().problem().pieces().isEmpty()) {
                document.markUnsaved();
            }
            page.showSet();
        }
    }

    /** Runs the task now, or once the file has been read or has failed to be. */
    void whenRead(Runnable task) {
        read.thenRun(() -> SafeRunner.run(task::run));
    }

    void restore(Unsaved unsaved) {
        // With the stamp of that time, saving still asks if the file has changed since.
        known = unsaved.file();
        page.tables().active().commitTyping();
        document.edit("Restore", unsaved.draft());
        page.showSet();
        noticeChangeOnDisk();
    }

    Optional<Path> save() {
        return write(Saver::save);
    }

    Optional<Path> saveAs() {
        return write(Saver::saveAs);
    }

    @Override
    public boolean canReviewImport() {
        return review.isPresent();
    }

    @Override
    public void reviewImport() {
        review.ifPresent(Runnable::run);
    }

    @Override
    public void export() {
        saver().export()
                .filter(losses -> !losses.isEmpty())
                .ifPresent(losses ->
                        page.notice(List.of("The export leaves out " + String.join(", ", losses) + "."), List.of()));
    }

    void noticeChangeOnDisk() {
        known.ifPresent(file -> Background.run("Check " + name, file::hasChanged, changed -> {
            if (changed && !saving && !page.isDisposed() && known.equals(Optional.of(file))) {
                page.notice(
                        List.of(name + " has been changed on disk."),
                        List.of(new Offer("Reload", () -> read(file.path()))));
            }
        }));
    }

    private Saver saver() {
        page.tables().active().commitTyping();
        return new Saver(Commands.shell(), name, document.draft(), known);
    }

    private Optional<Path> write(Function<Saver, Optional<KnownFile>> how) {
        if (saving) {
            return Optional.empty();
        }
        Saver saver = saver();
        long revision = document.revision();
        saving = true;
        try {
            Optional<KnownFile> written = how.apply(saver).filter(file -> !page.isDisposed());
            written.ifPresent(file -> {
                known = written;
                name = String.valueOf(file.path().getFileName());
                options = ImportOptions.DEFAULT;
                review = Optional.empty();
                page.notice(List.of(), List.of());
                document.markSaved(revision);
            });
            return written.map(KnownFile::path);
        } finally {
            saving = false;
        }
    }

    private void read(Path path) {
        CompletableFuture<Boolean> pending = new CompletableFuture<>();
        read = pending;
        Importer<PieceSet> importer = Importer.ofSet(path);
        ImportOptions chosen = options;
        // The stamp comes first, so that a change made during the reading counts as a later one.
        Background.run(
                "Read " + name,
                () -> new Reading(FileStamp.of(path), importer.attempt(chosen)),
                reading -> {
                    if (!page.isDisposed()) {
                        show(path, reading);
                        pending.complete(true);
                    }
                },
                cause -> {
                    if (!page.isDisposed()) {
                        showFaults(List.of(cause), List.of(new Offer("Try again", () -> read(path))));
                        pending.complete(false);
                    }
                });
    }

    private void show(Path path, Reading reading) {
        Attempt<PieceSet> attempt = reading.attempt();
        review = attempt.preview()
                .map(table -> () -> ImportDialog.review(page.shell(), attempt)
                        .ifPresent(reviewed -> show(path, new Reading(reading.stamp(), reviewed))));
        List<Offer> offers = new ArrayList<>();
        review.ifPresent(action -> offers.add(new Offer("Review the import…", action)));
        if (attempt.result().isEmpty()) {
            offers.add(new Offer("Try again", () -> read(path)));
            showFaults(attempt.messages(), offers);
            return;
        }
        Imported<PieceSet> imported = attempt.result().orElseThrow();
        options = attempt.options();
        // A notice about a set file means that it holds something that this version passed over.
        boolean foreign = !KnownFile.isSetFile(path) || !imported.notices().isEmpty();
        known = Optional.of(new KnownFile(path, reading.stamp(), foreign));
        if (page.isShowingSet()) {
            reload(Draft.of(imported.content()), attempt.preview().isPresent());
        } else {
            document.reset(Draft.of(imported.content()));
        }
        page.showSet();
        page.notice(attempt.messages(), offers);
        if (review.isPresent() && options.material().isEmpty()) {
            warnOfMixing(imported.materials().size(), attempt.messages(), offers);
        }
    }

    /** A box or a strip takes no heed of materials, which is seldom what the owner of a cut list wants. */
    private void warnOfMixing(int materials, List<String> notices, List<Offer> offers) {
        if (materials > 1 && !document.draft().usesStock()) {
            String warning = "The list has " + materials + " materials. Only stock sheets keep them apart.";
            Offer useStock = new Offer("Use stock sheets", () -> {
                page.edit("Use Stock Sheets", draft -> draft.withGoalKind(GoalKind.SHEETS));
                page.notice(notices, offers);
            });
            page.notice(
                    Stream.concat(Stream.of(warning), notices.stream()).toList(),
                    Stream.concat(Stream.of(useStock), offers.stream()).toList());
        }
    }

    /** A table holds only pieces, so the goal and the settings that were chosen for it stay. */
    private void reload(Draft fresh, boolean isTable) {
        page.tables().active().commitTyping();
        boolean keepsEdits = isTable && document.isDirty();
        Draft old = document.draft();
        GoalText goal = old.goal().with(GoalOption.UNIT, fresh.goal().get(GoalOption.UNIT));
        Draft merged = old.withPieces(fresh.pieces()).withGoal(goal);
        document.edit("Reload", isTable ? merged.adopting(old.goal().unit()) : fresh);
        if (!keepsEdits) {
            document.markSaved(document.revision());
        }
    }

    private void showFaults(List<String> faults, List<Offer> offers) {
        if (page.isShowingSet()) {
            page.notice(faults, offers);
        } else {
            page.showMessage(name + " could not be read.", faults, offers);
        }
    }
}
