package org.packwright.app;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.ui.Editors;

/** File > New Set. */
public final class NewSetHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Set<String> taken = Stream.of(page.getEditorReferences())
                .map(IEditorReference::getTitle)
                .collect(Collectors.toSet());
        String name = "Untitled";
        for (int number = 2; taken.contains(name); number++) {
            name = "Untitled " + number;
        }
        Editors.openSet(page, name, PieceSet.of(Problem.of(List.of())));
        return null;
    }
}
