/** Sprite sheets in the workbench. */
@NonNullByDefault
package org.packwright.ui.sprites;

import org.eclipse.jdt.annotation.NonNullByDefault;
