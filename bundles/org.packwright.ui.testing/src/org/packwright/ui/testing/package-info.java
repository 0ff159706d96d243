/** Drives a real workbench from JUnit tests that run on its UI thread. No part of the product. */
@NonNullByDefault
package org.packwright.ui.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
