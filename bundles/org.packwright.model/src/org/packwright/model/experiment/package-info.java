/** Test mode: configurations that are run again and again on the same seeds, and what came of the runs. */
@NonNullByDefault
package org.packwright.model.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
