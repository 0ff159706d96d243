/** What the workbench's bundles share: ids, icons, editor inputs, the selection link and background work. */
@NonNullByDefault
package org.packwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
