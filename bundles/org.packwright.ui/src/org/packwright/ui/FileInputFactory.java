package org.packwright.ui;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Restores a {@link FileInput} after a restart. */
public final class FileInputFactory implements IElementFactory {
    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
        return new FileInput(Path.of(memento.getString(FileInput.PATH_KEY)));
    }
}
