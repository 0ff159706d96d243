/** The command of test mode. */
@NonNullByDefault
package org.packwright.cli.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
