package org.packwright.ui;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Something in an editor that has no file. No two are equal, and none comes back after a restart. */
public abstract sealed class MemoryInput extends PlatformObject implements IEditorInput
        permits UntitledInput, LayoutInput {
    private final String name;
    private final Icon icon;

    MemoryInput(String name, Icon icon) {
        this.name = name;
        this.icon = icon;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return icon.descriptor();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return name;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }
}
