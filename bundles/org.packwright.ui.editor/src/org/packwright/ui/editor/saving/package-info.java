/** Writing a set without losing anything unasked, in the editor or on disk. */
@NonNullByDefault
package org.packwright.ui.editor.saving;

import org.eclipse.jdt.annotation.NonNullByDefault;
