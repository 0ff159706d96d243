/** The formats that sets and stock are read from and written to, and their registry. */
@NonNullByDefault
package org.packwright.io.sets;

import org.eclipse.jdt.annotation.NonNullByDefault;
