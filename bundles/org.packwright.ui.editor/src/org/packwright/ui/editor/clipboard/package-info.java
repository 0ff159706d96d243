/** Blocks of cells on their way to and from a spreadsheet. */
@NonNullByDefault
package org.packwright.ui.editor.clipboard;

import org.eclipse.jdt.annotation.NonNullByDefault;
