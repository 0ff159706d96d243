/** The command that packs images. */
@NonNullByDefault
package org.packwright.cli.sprites;

import org.eclipse.jdt.annotation.NonNullByDefault;
