/** Describes pages as marks, in points with y running down, and sets text and tables on them. */
@NonNullByDefault
package org.packwright.io.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
