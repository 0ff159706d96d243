/** Sets made up from a seed. */
@NonNullByDefault
package org.packwright.ui.editor.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
