/** Composes a layout's picture and its printed plan, with no regard to a file format. */
@NonNullByDefault
package org.packwright.io.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
