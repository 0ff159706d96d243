/** A set as it is being edited, mistakes included, and its history. No widget is used here. */
@NonNullByDefault
package org.packwright.ui.editor.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
