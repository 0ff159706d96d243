/** The one way by which files and pasted lists get into the editor, with a preview to correct it. */
@NonNullByDefault
package org.packwright.ui.editor.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
