package org.packwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ProductTest {
    @Test
    void startsAsPackwrightWithOneWindow() {
        assertEquals("Packwright", Platform.getProduct().getName());
        assertEquals(1, PlatformUI.getWorkbench().getWorkbenchWindowCount());
    }
}
