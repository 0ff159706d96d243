/** Forms that show only the fields that apply, and each error at its field. */
@NonNullByDefault
package org.packwright.ui.editor.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
