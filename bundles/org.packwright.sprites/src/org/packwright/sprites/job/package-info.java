/** The whole way from image files to the files of an atlas. */
@NonNullByDefault
package org.packwright.sprites.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
