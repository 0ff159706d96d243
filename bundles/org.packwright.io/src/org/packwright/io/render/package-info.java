/** Turns pages into SVG, PNG, DXF and PDF. */
@NonNullByDefault
package org.packwright.io.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
