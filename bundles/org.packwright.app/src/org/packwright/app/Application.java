package org.packwright.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench until its window closes. Its arguments are files to open. */
public final class Application implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        StateFolder.claim();
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new ProductAdvisor(files(arguments)));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Files come first. What follows an option is the platform's. */
    private static List<Path> files(String[] arguments) {
        return Stream.of(arguments)
                .takeWhile(argument -> !argument.startsWith("-"))
                .map(Path::of)
                .toList();
    }
}
