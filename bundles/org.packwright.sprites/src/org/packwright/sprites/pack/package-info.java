/** Lays sprites out on pages. */
@NonNullByDefault
package org.packwright.sprites.pack;

import org.eclipse.jdt.annotation.NonNullByDefault;
