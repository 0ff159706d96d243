/** What the editor shows: notices, the tables, and the forms under them. */
@NonNullByDefault
package org.packwright.ui.editor.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
