/** Reads and writes sets, stock and layouts. A file that cannot be used is a {@link BadFileException}. */
@NonNullByDefault
package org.packwright.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
