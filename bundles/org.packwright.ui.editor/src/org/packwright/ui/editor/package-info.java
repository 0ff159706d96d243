/** The editor of a set. Each of its features has a package below this one. */
@NonNullByDefault
package org.packwright.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
