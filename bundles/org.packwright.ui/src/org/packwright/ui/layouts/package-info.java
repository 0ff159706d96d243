/** Layout files: opening them, their editor, saving and exporting. */
@NonNullByDefault
package org.packwright.ui.layouts;

import org.eclipse.jdt.annotation.NonNullByDefault;
