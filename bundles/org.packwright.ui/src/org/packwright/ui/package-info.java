/** What the parts of the workbench share. */
@NonNullByDefault
package org.packwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
