/** Writes files so that a failure leaves the old content whole. */
@NonNullByDefault
package org.packwright.io.atomic;

import org.eclipse.jdt.annotation.NonNullByDefault;
