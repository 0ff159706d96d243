/** The editor of rectangle sets. */
@NonNullByDefault
package org.packwright.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
