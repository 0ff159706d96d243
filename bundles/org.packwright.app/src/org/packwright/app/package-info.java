/** The application: its window, menus and branding. */
@NonNullByDefault
package org.packwright.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
