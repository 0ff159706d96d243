package org.packwright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** A plain file in an editor. The editor comes back after a restart. */
public final class FileInput extends PlatformObject implements IEditorInput, IPersistableElement {
    static final String PATH_KEY = "path";

    private final Path path;

    public FileInput(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    public Path path() {
        return path;
    }

    /** Whether the file ships with the product, so that changes are to be saved elsewhere. */
    public boolean isExample() {
        return Examples.folder().filter(path::startsWith).isPresent();
    }

    @Override
    public boolean exists() {
        return Files.exists(path);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.SET.descriptor();
    }

    @Override
    public String getName() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public String getToolTipText() {
        return path.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.packwright.ui.fileInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString(PATH_KEY, path.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileInput input && path.equals(input.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
