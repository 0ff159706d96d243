/** A best-fit skyline packer that takes O(n log n) time, for first layouts and for very large sets. */
@NonNullByDefault
package org.packwright.solver.auto.greedy;

import org.eclipse.jdt.annotation.NonNullByDefault;
