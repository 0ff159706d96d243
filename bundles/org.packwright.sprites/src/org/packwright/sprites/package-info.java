/** Sprites and the pages that they lie on. Here the origin is the top left corner and y runs down, as in images. */
@NonNullByDefault
package org.packwright.sprites;

import org.eclipse.jdt.annotation.NonNullByDefault;
