/** Writes an atlas: its pages as PNG, and their descriptions for browsers and game engines. */
@NonNullByDefault
package org.packwright.sprites.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
