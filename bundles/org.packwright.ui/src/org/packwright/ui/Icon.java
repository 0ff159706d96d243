package org.packwright.ui;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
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
    LAYOUT,
    OPEN,
    PASTE,
    PLOT,
    PROGRESS,
    REMOVE,
    RUN_AGAIN,
    SAVE,
    SET,
    SOLVE,
    STOP,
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
        return shared(name(), this::descriptor);
    }

    /** Like {@link #image()}, at twice the size. */
    public Image largeImage() {
        return shared(
                name() + ".large",
                () -> ImageDescriptor.createFromImageDataProvider(
                        percent -> percent == 100 ? descriptor().getImageData(200) : null));
    }

    private static Image shared(String name, Supplier<ImageDescriptor> descriptor) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Ids.BUNDLE + ".icon." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor.get());
        }
        return registry.get(key);
    }
}
