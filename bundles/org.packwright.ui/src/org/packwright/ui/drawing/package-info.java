/** Draws layouts with Draw2D. Lengths are doubles until they become pixels, so that any scale draws properly. */
@NonNullByDefault
package org.packwright.ui.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
