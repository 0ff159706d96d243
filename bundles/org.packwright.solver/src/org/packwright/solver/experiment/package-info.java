/** Runs the experiments of test mode. */
@NonNullByDefault
package org.packwright.solver.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
