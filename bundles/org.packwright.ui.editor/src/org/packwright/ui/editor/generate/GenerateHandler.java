package org.packwright.ui.editor.generate;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.ui.Background;
import org.packwright.ui.Editors;

/** Opens a generated set. In plugin.xml, the name of a {@link Generator} follows this class's after a colon. */
public final class GenerateHandler extends AbstractHandler implements IExecutableExtension {
    private Generator generator = Generator.RANDOM;

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        generator = Generator.valueOf((String) data);
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        new GeneratorDialog(window.getShell(), generator)
                .ask()
                .ifPresent(recipe -> Background.run(
                        generator.title(),
                        () -> PieceSet.of(Problem.of(recipe.pieces())),
                        set -> Editors.openSet(window.getActivePage(), recipe.name(), set)));
        return null;
    }
}
