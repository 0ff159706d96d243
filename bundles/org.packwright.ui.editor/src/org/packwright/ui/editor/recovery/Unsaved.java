package org.packwright.ui.editor.recovery;

import java.util.Optional;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.saving.KnownFile;

/** An editor's state that its file does not have. */
public record Unsaved(String name, Optional<KnownFile> file, Draft draft) {}
