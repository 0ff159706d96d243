/** Numbers and settings as the text that users type and read, the same in every locale and front end. */
@NonNullByDefault
package org.packwright.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
