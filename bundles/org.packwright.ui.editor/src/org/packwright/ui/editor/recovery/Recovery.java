package org.packwright.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.packwright.io.BadFileException;
import org.packwright.ui.Background;
import org.packwright.ui.Editors;
import org.packwright.ui.Errors;
import org.packwright.ui.FileInput;
import org.packwright.ui.Ids;
import org.packwright.ui.UntitledInput;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.form.ListDialog;

/** At the start, asks whether to restore the edits that a crash left behind. Unless it is answered, they are kept. */
public final class Recovery implements IStartup {
    private static final String TITLE = "Restore Unsaved Edits";

    @Override
    public void earlyStartup() {
        Background.run(TITLE, Recovery::readJournals, found -> {
            IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
            if (!found.isEmpty() && windows.length > 0) {
                offer(windows[0], found);
            }
        });
    }

    private static Map<Path, Unsaved> readJournals() throws IOException {
        Map<Path, Unsaved> found = new LinkedHashMap<>();
        for (Path journal : JournalFolder.leftBehind()) {
            try {
                found.put(journal, UnsavedJson.read(journal));
            } catch (BadFileException e) {
                Path aside = Files.move(journal, Path.of(journal + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
                Errors.show(
                        TITLE,
                        "Some unsaved edits cannot be restored. They are kept in " + aside + ".\n\n" + e.getMessage());
            }
        }
        return found;
    }

    private static void offer(IWorkbenchWindow window, Map<Path, Unsaved> found) {
        List<String> names = found.values().stream()
                .map(unsaved ->
                        unsaved.file().map(file -> file.path().toString()).orElse(unsaved.name()))
                .toList();
        String message = "Packwright was not closed properly. These sets had edits that were not saved:";
        int answer = new ListDialog(
                        window.getShell(),
                        TITLE,
                        message,
                        MessageDialog.QUESTION,
                        names,
                        "&Restore",
                        "&Discard",
                        "&Later")
                .open();
        if (answer == 0) {
            found.forEach((journal, unsaved) -> restore(window.getActivePage(), unsaved, () -> delete(journal)));
        } else if (answer == 1) {
            found.keySet().forEach(Recovery::delete);
        }
    }

    private static void restore(IWorkbenchPage page, Unsaved unsaved, Runnable kept) {
        IEditorInput input = unsaved.file()
                .<IEditorInput>map(file -> new FileInput(file.path()))
                .filter(file ->
                        page.findEditor(file) == null || !page.findEditor(file).isDirty())
                .orElseGet(() -> new UntitledInput(unsaved.name(), Draft.EMPTY.toSet()));
        Editors.open(page, input, Ids.SET_EDITOR)
                .filter(Restorable.class::isInstance)
                .map(Restorable.class::cast)
                .ifPresent(editor -> editor.restore(unsaved, kept));
    }

    private static void delete(Path journal) {
        Background.run(TITLE, () -> Files.deleteIfExists(journal), deleted -> {});
    }
}
