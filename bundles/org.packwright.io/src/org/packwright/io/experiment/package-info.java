/** The results of test mode as a table, as curves and as a plot, for files and for the screen. */
@NonNullByDefault
package org.packwright.io.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
