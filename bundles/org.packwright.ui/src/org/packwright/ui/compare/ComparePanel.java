package org.packwright.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.ui.Columns;
import org.packwright.ui.Icon;
import org.packwright.ui.drawing.Notice;
import org.packwright.ui.drawing.Viewport;

/** The compared layouts, over the table of their figures. */
final class ComparePanel extends Composite {
    private final Viewport viewport;
    private final StackLayout pages = new StackLayout();
    private final Notice notice;
    private final SashForm content;
    private final Composite tiles;
    private final TableViewer table;
    private List<Entry> best = List.of();

    ComparePanel(Composite parent, Viewport viewport) {
        super(parent, SWT.NONE);
        this.viewport = viewport;
        setLayout(pages);
        notice = new Notice(this);
        notice.say(
                Icon.COMPARE,
                "Open saved layouts or drop them here,\nor select runs in the Runs view and press Compare.");
        content = new SashForm(this, SWT.VERTICAL);
        tiles = new Composite(content, SWT.NONE);
        tiles.setLayout(new TileLayout());
        table = new Columns<>(new Composite(content, SWT.NONE), Entry.class)
                .text("Layout", 190, Entry::name, entry -> best.contains(entry) ? Icon.BEST : null)
                .text("Algorithm", 90, Entry::algorithm)
                .text("Settings", 280, Entry::settings)
                .number("Seed", 55, Entry::seed)
                .number("Efficiency", 85, Entry::efficiency)
                .number("Size", 190, Entry::size)
                .number("Waste", 90, entry -> entry.drawing().waste())
                .number("Time", 65, Entry::time)
                .viewer();
        content.setWeights(76, 24);
    }

    TableViewer table() {
        return table;
    }

    List<Entry> selection() {
        return Stream.of(table.getStructuredSelection().toArray())
                .map(Entry.class::cast)
                .toList();
    }

    void show(List<Entry> entries) {
        best = entries.stream()
                .filter(entry -> entries.size() > 1
                        && entries.stream().noneMatch(other -> Entry.BEST_FIRST.compare(other, entry) < 0))
                .toList();
        table.setInput(entries);
        Stream.of(tiles.getChildren()).forEach(Control::dispose);
        entries.forEach(entry -> new Tile(
                tiles,
                entry,
                best.contains(entry),
                viewport,
                () -> table.setSelection(new StructuredSelection(entry))));
        pages.topControl = entries.isEmpty() ? notice : content;
        layout();
        tiles.layout();
        viewport.fit();
    }

    @Override
    public boolean setFocus() {
        return pages.topControl == content ? table.getTable().setFocus() : forceFocus();
    }
}
