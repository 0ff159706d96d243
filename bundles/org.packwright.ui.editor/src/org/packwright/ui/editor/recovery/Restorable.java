package org.packwright.ui.editor.recovery;

/** An editor that can take back what it lost in a crash. */
public interface Restorable {
    /** Calls back once the edits are safe from another crash. */
    void restore(Unsaved unsaved, Runnable kept);
}
