package org.packwright.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Takes files that are dragged in, always as a copy: after a move, the file manager would delete them. */
public final class FileDrop extends DropTargetAdapter {
    private final Consumer<List<Path>> dropped;

    public FileDrop(Consumer<List<Path>> dropped) {
        this.dropped = dropped;
    }

    public void installOn(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(this);
    }

    @Override
    @NonNullByDefault({})
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    @NonNullByDefault({})
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    @NonNullByDefault({})
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files) {
            dropped.accept(Stream.of(files).map(Path::of).toList());
        }
    }
}
