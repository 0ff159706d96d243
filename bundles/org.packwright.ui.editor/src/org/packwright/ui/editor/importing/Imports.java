package org.packwright.ui.editor.importing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.StockList;
import org.packwright.io.display.Measures;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import org.packwright.ui.Background;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.FileDrop;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.GoalKind;
import org.packwright.ui.editor.document.GoalOption;
import org.packwright.ui.editor.form.ListDialog;
import org.packwright.ui.editor.page.SetPage;

/** Adds the rows of files and pasted lists to an open set. */
public final class Imports {
    private final SetPage page;

    public Imports(SetPage page) {
        this.page = page;
        new FileDrop(files -> files.forEach(this::importStock))
                .installOn(page.tables().stock().control());
    }

    public void choosePieces() {
        choose("Import Pieces").forEach(this::importPieces);
    }

    public void chooseStock() {
        choose("Import Stock").forEach(this::importStock);
    }

    /** The fallback is run if the text is no list that the import knows. */
    public void pastePieces(String text, Runnable fallback) {
        read(Importer.ofSet(text), inUnitOfSet(), attempt -> paste(attempt, fallback, set -> addPieces("Paste", set)));
    }

    public void pasteStock(String text, Runnable fallback) {
        read(
                Importer.ofStock(text, unit()),
                ImportOptions.DEFAULT,
                attempt -> paste(attempt, fallback, list -> addStock("Paste", list)));
    }

    void importPieces(Path file) {
        read(Importer.ofSet(file), inUnitOfSet(), attempt -> review(attempt, set -> addPieces("Import Pieces", set)));
    }

    void importStock(Path file) {
        read(
                Importer.ofStock(file, unit()),
                ImportOptions.DEFAULT,
                attempt -> review(attempt, list -> addStock("Import Stock", list)));
    }

    private List<Path> choose(String title) {
        return FileDialogs.open(page.shell(), title, List.of(FileDialogs.Filter.SETS, FileDialogs.Filter.ANY));
    }

    private <T> void read(Importer<T> importer, ImportOptions options, Consumer<Attempt<T>> done) {
        page.tables().active().commitTyping();
        Background.run("Read " + importer.name(), () -> importer.attempt(options), attempt -> {
            if (!page.isDisposed()) {
                done.accept(attempt);
            }
        });
    }

    private <T> void paste(Attempt<T> attempt, Runnable fallback, Consumer<Imported<T>> add) {
        boolean hasHeadings = attempt.preview().stream()
                .flatMap(preview -> preview.headings().stream())
                .anyMatch(heading -> !heading.isEmpty());
        if (attempt.isCertain()) {
            add.accept(attempt.result().orElseThrow());
        } else if (attempt.result().isPresent() || hasHeadings) {
            review(attempt, add);
        } else {
            fallback.run();
        }
    }

    private <T> void review(Attempt<T> attempt, Consumer<Imported<T>> add) {
        if (attempt.preview().isPresent()) {
            ImportDialog.review(page.shell(), attempt).flatMap(Attempt::result).ifPresent(add);
            // The table that had the focus before the dialog may now be hidden, and then no key would work.
            page.setFocus();
        } else if (attempt.result().isPresent()) {
            add.accept(attempt.result().orElseThrow());
        } else {
            String message = attempt.importer().name() + " could not be read.";
            new ListDialog(
                            page.shell(),
                            "Import",
                            message,
                            MessageDialog.ERROR,
                            attempt.messages(),
                            IDialogConstants.OK_LABEL)
                    .open();
        }
    }

    private void addPieces(String editName, Imported<PieceSet> imported) {
        Problem problem = imported.content().problem();
        page.edit(editName, draft -> draft.adopting(problem.unit()).withMorePieces(problem.pieces()));
        page.notice(Wording.of(imported.notices()), List.of());
    }

    private void addStock(String editName, Imported<StockList> imported) {
        List<String> notices = new ArrayList<>(Wording.of(imported.notices()));
        BigDecimal trim = imported.content().trim();
        page.edit(editName, draft -> {
            Draft stocked = draft.withGoalKind(GoalKind.SHEETS)
                    .withMoreStock(imported.content().stock());
            return trim == null
                    ? stocked
                    : stocked.withGoal(stocked.goal().with(GoalOption.MARGIN, Decimals.format(trim)));
        });
        if (trim != null) {
            notices.add("The margin is now the stock's trim, " + new Measures(unit()).length(trim) + ".");
        }
        page.notice(notices, List.of());
    }

    private ImportOptions inUnitOfSet() {
        return ImportOptions.DEFAULT.withUnit(unit());
    }

    private Unit unit() {
        return page.document().draft().goal().unit();
    }
}
