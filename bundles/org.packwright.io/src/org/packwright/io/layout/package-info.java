/** The layout formats that can be read back: plain text, CSV and JSON. */
@NonNullByDefault
package org.packwright.io.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
