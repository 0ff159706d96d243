package org.packwright.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The product's icons. In plugin.xml, {@code ZOOM_IN} is {@code icons/zoom-in.png} of this bundle. */
public enum Icon {
    ADD,
    BEST,
    CLEAR,
    COMPARE,
    COPY,
    CUT,
    CUTS,
    DONE,
    DUPLICATE,
    EDIT,
    ERROR,
    EXPORT,
    FIT,
    GENERATE,
    IMAGES,
    LAYOUT,
    NEW,
    OPEN,
    PASTE,
    PLOT,
    PROGRESS,
    REDO,
    REMOVE,
    RUN_AGAIN,
    RUNS,
    SAVE,
    SET,
    SOLVE,
    STOP,
    UNDO,
    WAITING,
    WARNING,
    ZOOM_IN,
    ZOOM_OUT;

    public ImageDescriptor descriptor() {
        String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
    }

    /** A shared image that lives as long as the display: callers do not dispose it. */
    public Image image() {
        String key = Ids.BUNDLE + ".icon." + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImageRegistry().get(key);
    }
}
