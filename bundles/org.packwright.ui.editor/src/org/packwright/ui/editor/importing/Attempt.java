package org.packwright.ui.editor.importing;

import java.util.List;
import java.util.Optional;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.TablePreview;

/**
 * The outcome of reading with one choice of options: a result, or faults.
 *
 * @param preview empty unless the input is a table
 */
public record Attempt<T>(
        Importer<T> importer,
        ImportOptions options,
        Optional<Imported<T>> result,
        List<Fault> faults,
        Optional<TablePreview> preview) {

    /** The notices, or else every fault with its line. */
    public List<String> messages() {
        return Wording.of(result.map(Imported::notices)
                .orElseGet(() -> faults.stream()
                        .map(fault ->
                                fault.line() > 0 ? "Line " + fault.line() + ": " + fault.cause() : fault.toString())
                        .toList()));
    }

    boolean isCertain() {
        return result.filter(imported -> !imported.guessed()).isPresent();
    }
}
