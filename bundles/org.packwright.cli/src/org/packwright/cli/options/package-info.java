/** Groups of options that several commands share, as picocli mixins. */
@NonNullByDefault
package org.packwright.cli.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
