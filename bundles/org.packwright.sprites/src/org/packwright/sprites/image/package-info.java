/** Pixels, and their exact passage from and to image files. */
@NonNullByDefault
package org.packwright.sprites.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
