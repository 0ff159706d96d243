package org.packwright.ui;

/** A fresh layout in an editor of its own. */
public final class LayoutInput extends MemoryInput {
    private final NamedLayout layout;

    LayoutInput(NamedLayout layout) {
        super(layout.name(), Icon.LAYOUT);
        this.layout = layout;
    }

    public NamedLayout layout() {
        return layout;
    }
}
