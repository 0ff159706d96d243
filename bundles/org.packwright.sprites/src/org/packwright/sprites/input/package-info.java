/** Finds image files and reads them as sprites. */
@NonNullByDefault
package org.packwright.sprites.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
