/** Tables in text and workbooks: a grid gives rows, a table adds their meaning, a survey settles their notation. */
@NonNullByDefault
package org.packwright.io.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
