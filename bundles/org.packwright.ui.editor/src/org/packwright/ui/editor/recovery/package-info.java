/** Keeps unsaved edits on disk, and offers them back after a crash. */
@NonNullByDefault
package org.packwright.ui.editor.recovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
