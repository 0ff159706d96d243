package org.packwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Creates the state that lives as long as the workbench. Each service is asked of the workbench, and so made once. */
@NonNullByDefault({})
public final class Services extends AbstractServiceFactory {
    @Override
    @SuppressWarnings("rawtypes") // as the platform declares it
    public Object create(Class service, IServiceLocator parent, IServiceLocator locator) {
        Class<?> type = service;
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " needs a public constructor without parameters", e);
        }
    }
}
