/** Layouts side by side. */
@NonNullByDefault
package org.packwright.ui.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
