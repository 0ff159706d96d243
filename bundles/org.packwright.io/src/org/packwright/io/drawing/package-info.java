/** SVG drawings as pieces: parsed into a tree that holds only harmless things, measured, and cut apart. */
@NonNullByDefault
package org.packwright.io.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
