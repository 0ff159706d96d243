package org.packwright.ui.editor.commands;

/** The commands that need the editor's file. */
public interface FileCommands {
    void export();

    /** Whether the file is a table, which can be read in other ways. */
    boolean canReviewImport();

    void reviewImport();
}
