/** Colours, measures and summaries for people, the same on screen, on the terminal and on paper. */
@NonNullByDefault
package org.packwright.io.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
