/** The spreadsheet-like grid that edits pieces and stock. */
@NonNullByDefault
package org.packwright.ui.editor.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
