package org.packwright.ui.editor.commands;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.page.SetPage;

/** Undo or redo, named after the step that it would take. While a cell is being typed in, undo drops that typing. */
final class HistoryHandler extends AbstractHandler implements IElementUpdater {
    private final SetPage page;
    private final String verb;
    private final Supplier<Optional<String>> stepName;
    private final Runnable step;

    private HistoryHandler(SetPage page, String verb, Supplier<Optional<String>> stepName, Runnable step) {
        this.page = page;
        this.verb = verb;
        this.stepName = stepName;
        this.step = step;
    }

    static void install(IEditorSite site, SetPage page) {
        SetDocument document = page.document();
        BooleanSupplier typing = () -> page.tables().active().hasPendingText();
        new HistoryHandler(
                        page,
                        "Undo",
                        () -> typing.getAsBoolean() ? Optional.of("Typing") : document.undoName(),
                        document::undo)
                .activate(site, IWorkbenchCommandConstants.EDIT_UNDO);
        new HistoryHandler(
                        page, "Redo", () -> document.redoName().filter(name -> !typing.getAsBoolean()), document::redo)
                .activate(site, IWorkbenchCommandConstants.EDIT_REDO);
    }

    private void activate(IEditorSite site, String commandId) {
        site.getService(IHandlerService.class).activateHandler(commandId, this);
        setBaseEnabled(false);
        page.onChange(() -> {
            setBaseEnabled(stepName.get().isPresent());
            site.getService(ICommandService.class).refreshElements(commandId, null);
        });
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        boolean typing = page.tables().active().hasPendingText();
        page.tables().active().cancelTyping();
        if (!typing) {
            page.reveal(step);
        }
        return null;
    }

    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes") // The interface has it so.
    public void updateElement(UIElement element, Map parameters) {
        String label = verb + stepName.get().map(name -> " " + name).orElse("");
        element.setText(label);
        element.setTooltip(label);
    }
}
