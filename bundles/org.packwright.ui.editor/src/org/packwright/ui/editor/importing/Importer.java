package org.packwright.ui.editor.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.io.StockList;
import org.packwright.io.TablePreview;
import org.packwright.io.display.Measures;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;

/** A file or a pasted text, which can be read again with other options. Reading is not for the UI thread. */
public record Importer<T>(
        String name,
        Reading<Imported<T>> reading,
        Reading<Optional<TablePreview>> previewing,
        Function<T, String> summary) {
    private static final String CLIPBOARD = "the clipboard";

    public interface Reading<R> {
        R with(ImportOptions options) throws BadFileException;
    }

    public static Importer<PieceSet> ofSet(Path file) {
        return new Importer<>(
                String.valueOf(file.getFileName()),
                options -> SetFiles.read(file, options),
                options -> SetFiles.preview(file, options),
                Importer::describe);
    }

    static Importer<PieceSet> ofSet(String text) {
        return new Importer<>(
                CLIPBOARD,
                options -> SetFiles.parse(text, options),
                options -> SetFiles.preview(text, options),
                Importer::describe);
    }

    static Importer<StockList> ofStock(Path file, Unit unit) {
        return new Importer<>(
                String.valueOf(file.getFileName()),
                options -> SetFiles.readStock(file, options, unit),
                options -> SetFiles.preview(file, options),
                Importer::describe);
    }

    static Importer<StockList> ofStock(String text, Unit unit) {
        return new Importer<>(
                CLIPBOARD,
                options -> SetFiles.parseStock(text, options, unit),
                options -> SetFiles.preview(text, options),
                Importer::describe);
    }

    public Attempt<T> attempt(ImportOptions options) {
        Optional<TablePreview> preview = Optional.empty();
        try {
            preview = previewing.with(options);
            return new Attempt<>(this, options, Optional.of(reading.with(options)), List.of(), preview);
        } catch (BadFileException e) {
            return new Attempt<>(this, options, Optional.empty(), e.faults(), preview);
        }
    }

    private static String describe(PieceSet set) {
        Problem problem = set.problem();
        return Measures.count(problem.pieces().size(), "row") + ", " + Measures.count(problem.copies(), "piece")
                + (problem.unit() == Unit.NONE
                        ? ", no unit"
                        : ", in " + problem.unit().symbol());
    }

    private static String describe(StockList list) {
        return Measures.count(list.stock().size(), "size") + " of sheet";
    }
}
