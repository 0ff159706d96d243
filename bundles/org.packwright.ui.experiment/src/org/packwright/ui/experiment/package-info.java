/** The Test perspective: repeated runs, their plot and their statistics. */
@NonNullByDefault
package org.packwright.ui.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
