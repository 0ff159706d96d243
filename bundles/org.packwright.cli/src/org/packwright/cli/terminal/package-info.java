/** How a command meets its caller: the standard streams, the progress line, Ctrl-C and the exit status. */
@NonNullByDefault
package org.packwright.cli.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
