package org.packwright.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Opens the About box. */
public final class AboutHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) {
        Image logo = ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/logo-128.png")
                .orElseThrow()
                .createImage();
        try {
            new AboutBox(HandlerUtil.getActiveShell(event), logo).open();
        } finally {
            logo.dispose();
        }
        return null;
    }

    private static String text() {
        Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
        return String.join(
                "\n\n",
                "Packwright " + new Version(version.getMajor(), version.getMinor(), version.getMicro()),
                "Packs rectangles into the smallest box, a strip or stock sheets, so that the least area is wasted.",
                "Built on the Eclipse Platform. Running on Java "
                        + Runtime.version().feature() + ".",
                "Window state and log:\n" + Platform.getLocation().toOSString().replace("&", "&&"));
    }

    private static final class AboutBox extends MessageDialog {
        private final Image logo;

        AboutBox(Shell parent, Image logo) {
            super(parent, "About Packwright", null, text(), NONE, 0, IDialogConstants.CLOSE_LABEL);
            this.logo = logo;
        }

        @Override
        public Image getImage() {
            return logo;
        }
    }
}
