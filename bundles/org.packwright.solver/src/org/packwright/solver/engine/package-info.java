/** What all algorithms share: stop rules, threads, and the problem in whole numbers. */
@NonNullByDefault
package org.packwright.solver.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
