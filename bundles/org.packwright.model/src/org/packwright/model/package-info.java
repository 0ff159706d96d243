/**
 * Pieces, goals, layouts and the layout checker. Every type is immutable and every size an exact decimal. The origin is
 * the bottom left corner and y runs up.
 */
@NonNullByDefault
package org.packwright.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
