package org.packwright.ui.layouts;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.io.LayoutFiles;
import org.packwright.io.LayoutFormat;
import org.packwright.model.Layout;
import org.packwright.ui.Background;
import org.packwright.ui.Commands;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.FileDialogs.Filter;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.RecentFiles;
import org.packwright.ui.StatusLine;
import org.packwright.ui.runs.Runs;

/** Writes the current layout to a file. Saving and exporting offer every format, and differ in which comes first. */
public abstract class WriteLayoutHandler extends AbstractHandler {
    /** Suggests the format that keeps everything. */
    public static final class Save extends WriteLayoutHandler {
        public Save() {
            super("Save Layout", "pwlayout");
        }
    }

    /** Suggests the format to print. */
    public static final class Export extends WriteLayoutHandler {
        public Export() {
            super("Export Layout", "pdf");
        }
    }

    private final String title;
    private final String firstExtension;

    WriteLayoutHandler(String title, String firstExtension) {
        this.title = title;
        this.firstExtension = firstExtension;
    }

    @Override
    public boolean isEnabled() {
        return current().isPresent();
    }

    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) {
        NamedLayout current = current().orElseThrow();
        FileDialogs.save(HandlerUtil.getActiveShell(event), title, current.name(), filters())
                .ifPresent(file -> write(current.layout(), file));
        return null;
    }

    void write(Layout layout, Path file) {
        Background.run(
                title,
                () -> {
                    LayoutFiles.write(layout, file);
                    return file;
                },
                written -> {
                    Runs.get().markSaved(layout);
                    StatusLine.tell("Wrote " + file);
                    LayoutFiles.formatOf(file)
                            .filter(LayoutFormat::readable)
                            .ifPresent(format -> RecentFiles.add(file));
                });
    }

    private List<Filter> filters() {
        return LayoutFiles.formats().stream()
                .sorted(Comparator.comparing(format -> !format.extension().equals(firstExtension)))
                .map(format -> Filter.ofFormat(format.description(), format.extension()))
                .toList();
    }

    private static Optional<NamedLayout> current() {
        return Commands.page().flatMap(CurrentLayout::of);
    }
}
