/** The command line. It runs on a plain class path, without OSGi. */
@NonNullByDefault
package org.packwright.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
