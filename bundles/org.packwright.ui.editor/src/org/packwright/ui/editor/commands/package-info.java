/** What menus, tools and keys do in the editor. */
@NonNullByDefault
package org.packwright.ui.editor.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
