package org.packwright.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.packwright.cli.terminal.UsageException;

/** Keeps a command from writing over what it reads. */
public final class OutputGuard {
    private OutputGuard() {}

    /** Throws if the output is one of the inputs, by whatever name or link. */
    public static void requireNotInput(Path output, Collection<Path> inputs) throws IOException {
        if (!Files.isRegularFile(output)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, output)) {
                throw new UsageException(output + ": is an input, and would be overwritten; choose another name");
            }
        }
    }
}
