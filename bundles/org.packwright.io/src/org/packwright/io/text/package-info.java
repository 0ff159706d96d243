/** What all text formats share: bounded reading, decoding, lengths as people type them, and our CSV dialect. */
@NonNullByDefault
package org.packwright.io.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
