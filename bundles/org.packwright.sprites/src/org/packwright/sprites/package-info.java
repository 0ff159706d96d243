/** Packs images into sprite sheets and writes their atlases. */
@NonNullByDefault
package org.packwright.sprites;

import org.eclipse.jdt.annotation.NonNullByDefault;
