package org.packwright.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The examples that ship with the product. The launcher names their folder. */
public final class Examples {
    private static final String FOLDER_PROPERTY = "packwright.examples";

    private static final String FIRST = "kitchen-cabinet.pwset";

    private Examples() {}

    public static Optional<Path> folder() {
        return Optional.ofNullable(System.getProperty(FOLDER_PROPERTY))
                .map(folder -> Path.of(folder).toAbsolutePath().normalize());
    }

    /** What the first start shows. */
    public static Optional<Path> first() {
        return folder().map(folder -> folder.resolve(FIRST)).filter(Files::exists);
    }

    /** Sets and folders of images, by name. Notes and stock lists are left out, since they cannot be packed. */
    public static List<Path> list() {
        Optional<Path> folder = folder().filter(Files::isDirectory);
        if (folder.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.get())) {
            return files.filter(file -> !file.getFileName().toString().matches(".*(\\.md|stock\\.\\w+)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            Errors.log("The examples cannot be listed", e);
            return List.of();
        }
    }
}
