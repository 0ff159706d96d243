/** What a reader of sets implements, and what it is given to work with. */
@NonNullByDefault
package org.packwright.io.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
