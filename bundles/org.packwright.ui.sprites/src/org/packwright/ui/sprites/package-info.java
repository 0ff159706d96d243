/** Makes sets of images, and exports their layouts as atlases. */
@NonNullByDefault
package org.packwright.ui.sprites;

import org.eclipse.jdt.annotation.NonNullByDefault;
