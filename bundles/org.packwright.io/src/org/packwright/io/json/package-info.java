/** The streaming JSON form of problems and settings, shared by saved sets and saved layouts. */
@NonNullByDefault
package org.packwright.io.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
