package org.packwright.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.packwright.io.LayoutFiles;
import org.packwright.io.LayoutFormat;
import org.packwright.io.SetFiles;

/** The system's file dialogs, which start in the folder last used. */
public final class FileDialogs {
    private static final String FOLDER_KEY = "lastFolder";

    /** A kind of file on offer. Extensions have no dot; {@code *} stands for any. */
    public record Filter(String description, List<String> extensions) {
        public static final Filter ANY = of("All files", "*");
        public static final Filter SETS = new Filter("Sets and lists of pieces", SetFiles.readableExtensions());
        public static final Filter LAYOUTS = new Filter(
                "Layouts",
                LayoutFiles.formats().stream()
                        .filter(LayoutFormat::readable)
                        .map(LayoutFormat::extension)
                        .toList());

        public static Filter of(String description, String... extensions) {
            return new Filter(description, List.of(extensions));
        }

        /** A format to write, named with its extension, which not every system shows. */
        public static Filter ofFormat(String description, String extension) {
            return of(description + " (." + extension + ")", extension);
        }

        String patterns() {
            return extensions.stream()
                    .map(extension -> extension.equals("*") ? "*" : "*." + extension)
                    .collect(Collectors.joining(";"));
        }

        boolean matches(String name) {
            return extensions.stream()
                    .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension));
        }
    }

    private FileDialogs() {}

    /** Asks for any number of files; the list is empty if the user cancels. */
    public static List<Path> open(Shell shell, String title, List<Filter> filters) {
        FileDialog dialog = create(shell, SWT.OPEN | SWT.MULTI, title, filters);
        if (dialog.open() == null) {
            return List.of();
        }
        RecentFiles.settings().put(FOLDER_KEY, dialog.getFilterPath());
        Path folder = Path.of(dialog.getFilterPath());
        return Stream.of(dialog.getFileNames()).map(folder::resolve).toList();
    }

    public static Optional<Path> folder(Shell shell, String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder().toString());
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        // The folder in which the choice was made, as for a file.
        RecentFiles.settings().put(FOLDER_KEY, new File(chosen).getParent());
        return Optional.of(Path.of(chosen));
    }

    /** The working directory, until a dialog has been used. */
    public static Path lastFolder() {
        String folder = RecentFiles.settings().get(FOLDER_KEY);
        return Path.of(folder == null ? "" : folder).toAbsolutePath();
    }

    /**
     * Asks where to save, and before a file is replaced. A name without one of the extensions on offer gets that of the
     * chosen filter.
     *
     * @param name the name to suggest; its extension is dropped, so that the filter decides
     */
    public static Optional<Path> save(Shell shell, String title, String name, List<Filter> filters) {
        FileDialog dialog = create(shell, SWT.SAVE, title, filters);
        dialog.setOverwrite(true);
        dialog.setFileName(withoutExtension(name));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        RecentFiles.settings().put(FOLDER_KEY, dialog.getFilterPath());
        Path file = Path.of(withExtension(chosen, filters, Math.max(0, dialog.getFilterIndex())));
        boolean free = file.equals(Path.of(chosen))
                || !Files.exists(file)
                || MessageDialog.openQuestion(shell, title, file.getFileName() + " already exists. Replace it?");
        return free ? Optional.of(file) : Optional.empty();
    }

    /** GTK adds the first filter's extension to the suggested name, and leaves it there when another is chosen. */
    static String withExtension(String name, List<Filter> filters, int chosen) {
        Filter filter = filters.get(chosen);
        String extension = filter.extensions().get(0);
        if (filter.matches(name) || extension.equals("*")) {
            return name;
        }
        if (filters.get(0).matches(name)) {
            return withoutExtension(name) + "." + extension;
        }
        return filters.stream().anyMatch(other -> other.matches(name)) ? name : name + "." + extension;
    }

    public static String withoutExtension(String name) {
        return name.replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "");
    }

    private static FileDialog create(Shell shell, int style, String title, List<Filter> filters) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(filters.stream().map(Filter::description).toArray(String[]::new));
        dialog.setFilterExtensions(filters.stream().map(Filter::patterns).toArray(String[]::new));
        dialog.setFilterPath(lastFolder().toString());
        return dialog;
    }
}
