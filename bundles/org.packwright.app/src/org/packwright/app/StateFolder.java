package org.packwright.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** Where the workbench keeps its layout, open editors and log. Each running instance holds a folder of its own. */
final class StateFolder {
    private static final int MOST_INSTANCES = 20;

    private StateFolder() {}

    /** Locks the first folder that no other instance holds, unless {@code -data} has named one. */
    static void claim() throws IOException {
        Location location = Platform.getInstanceLocation();
        if (location.isSet()) {
            return;
        }
        Path root = root(Platform.getOS(), System.getenv(), Path.of(System.getProperty("user.home")));
        for (int instance = 1; instance <= MOST_INSTANCES; instance++) {
            if (lock(location, root.resolve(instance == 1 ? "workbench" : "workbench-" + instance))) {
                return;
            }
        }
        // Without a writable home, nothing is remembered, but everything works.
        location.set(url(Files.createTempDirectory("packwright")), false);
    }

    static Path root(String os, Map<String, String> environment, Path home) {
        Path configuration = switch (os) {
            case Platform.OS_WIN32 -> folder(environment, "APPDATA", home.resolve("AppData/Roaming"));
            case Platform.OS_MACOSX -> home.resolve("Library/Application Support");
            default ->
                folder(
                        environment,
                        "XDG_CONFIG_HOME",
                        folder(environment, "HOME", home).resolve(".config"));
        };
        return folder(environment, "PACKWRIGHT_DATA", configuration.resolve("packwright"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
        String value = environment.getOrDefault(variable, "");
        return value.isEmpty() ? otherwise : Path.of(value).toAbsolutePath();
    }

    private static boolean lock(Location location, Path folder) {
        try {
            return Files.isWritable(Files.createDirectories(folder)) && location.set(url(folder), true);
        } catch (IOException e) {
            return false;
        }
    }

    // Equinox does not decode its URLs, so Path.toUri() would turn a space in the path into "%20" on disk.
    private static URL url(Path folder) throws IOException {
        String path = folder.toString().replace(File.separatorChar, '/');
        return new URL("file", "", (path.startsWith("/") ? path : "/" + path) + "/");
    }
}
