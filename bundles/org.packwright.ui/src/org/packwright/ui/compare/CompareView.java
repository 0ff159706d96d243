package org.packwright.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.ui.Background;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Editors;
import org.packwright.ui.Errors;
import org.packwright.ui.Ids;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;
import org.packwright.ui.drawing.Viewport;

/** Any number of layouts at one scale. Those that come from files are back after a restart. */
public final class CompareView extends ViewPart implements CurrentLayout {
    private static final String FILE_KEY = "file";

    private record Loaded(List<Entry> entries, List<String> faults) {}

    private final List<Entry> entries = new ArrayList<>();
    private List<Path> restored = List.of();
    private @Nullable ComparePanel panel;
    private @Nullable CompareActions actions;

    /** Turns to the Compare perspective. */
    public static Optional<CompareView> show(IWorkbenchPage page) {
        Editors.showPerspective(page, Ids.COMPARE_PERSPECTIVE);
        try {
            return Optional.of((CompareView) page.showView(Ids.COMPARE_VIEW));
        } catch (PartInitException e) {
            Errors.log("The Compare view does not open", e);
            return Optional.empty();
        }
    }

    public void add(String name, Drawing drawing) {
        add(List.of(new Entry(name, drawing, null)));
    }

    /** Reads the files in the background, adds the sound ones, and reports all others at once. */
    public void addFiles(List<Path> files) {
        Background.run("Open Layouts", () -> load(files), loaded -> {
            add(loaded.entries());
            if (!loaded.faults().isEmpty()) {
                Errors.show("Open Layouts", String.join("\n", loaded.faults()));
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        if (memento != null) {
            restored = Stream.of(memento.getChildren(FILE_KEY))
                    .map(file -> Path.of(file.getID()))
                    .toList();
        }
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        // Closing the view is how a comparison is put away, so only quitting keeps it.
        if (getSite().getWorkbenchWindow().getWorkbench().isClosing()) {
            entries.stream()
                    .flatMap(entry -> entry.source().stream())
                    .forEach(file -> memento.createChild(FILE_KEY, file.toString()));
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Viewport viewport = new Viewport();
        ComparePanel created = new ComparePanel(parent, viewport);
        panel = created;
        actions = new CompareActions(this, created, viewport);
        refresh();
        if (!restored.isEmpty()) {
            Background.run("Open Layouts", () -> load(restored).entries(), this::add);
        }
    }

    @Override
    public void setFocus() {
        Optionals.of(panel).ifPresent(ComparePanel::setFocus);
    }

    /** The selected layout, or else the best. */
    @Override
    public Optional<NamedLayout> currentLayout() {
        List<Entry> selected = Optionals.of(panel).map(ComparePanel::selection).orElse(List.of());
        return (selected.isEmpty() ? entries : selected)
                .stream().min(Entry.BEST_FIRST).map(Entry::named);
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    void remove(List<Entry> unwanted) {
        entries.removeAll(unwanted);
        refresh();
    }

    private void add(List<Entry> added) {
        for (Entry entry : added) {
            entries.removeIf(entry::replaces);
            entries.add(entry);
        }
        refresh();
    }

    private void refresh() {
        ComparePanel shown = panel;
        if (shown != null && !shown.isDisposed()) {
            shown.show(entries());
            Optionals.of(actions).ifPresent(CompareActions::refresh);
        }
    }

    private static Loaded load(List<Path> files) {
        Loaded loaded = new Loaded(new ArrayList<>(), new ArrayList<>());
        for (Path file : files) {
            try {
                Drawing drawing = Drawing.of(LayoutFiles.read(file));
                loaded.entries().add(new Entry(String.valueOf(file.getFileName()), drawing, file.toAbsolutePath()));
            } catch (BadFileException e) {
                loaded.faults().add(Errors.describe(e));
            }
        }
        return loaded;
    }
}
