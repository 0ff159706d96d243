package org.packwright.ui;

import org.packwright.model.PieceSet;

/** A set that has not been saved yet. */
public final class UntitledInput extends MemoryInput {
    private final PieceSet set;

    public UntitledInput(String name, PieceSet set) {
        super(name, Icon.SET);
        this.set = set;
    }

    public PieceSet set() {
        return set;
    }
}
