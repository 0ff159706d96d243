package org.packwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.options.OutputGuard;
import org.packwright.cli.terminal.Terminal;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.LayoutFiles;
import org.packwright.io.LayoutFormat;
import org.packwright.model.Layout;
import org.packwright.model.text.Decimals;
import picocli.CommandLine.Option;

/** Where a layout goes: into files, or to standard output. */
final class LayoutOutputs {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            completionCandidates = Extensions.class,
            description = "Write the layout in the format of the extension: ${COMPLETION-CANDIDATES}. Repeatable;"
                    + " - is standard output.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = TextFormats.class,
            description = "What goes to standard output when there is no -o: ${COMPLETION-CANDIDATES}. Default: txt.")
    private @Nullable String formatId;

    static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return LayoutFiles.formats().stream().map(LayoutFormat::extension).iterator();
        }
    }

    static final class TextFormats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return LayoutFiles.formats().stream()
                    .filter(LayoutFormat::text)
                    .map(LayoutFormat::id)
                    .iterator();
        }
    }

    /** Fails now for whatever would make {@link #write} fail, as far as that can be known. */
    void check(Collection<Path> inputs, Terminal terminal) throws IOException {
        printedFormat();
        for (Path file : targets()) {
            if (!file.equals(STANDARD_OUTPUT)) {
                OutputGuard.requireNotInput(file, inputs);
                LayoutFiles.checkWritable(file);
            }
        }
        if (formatId != null && !targets().contains(STANDARD_OUTPUT)) {
            terminal.notice("--format has no effect, since each -o goes by its extension; add -o - to print as well");
        }
    }

    /** Returns whether all were written. A failure is reported and the others still go ahead, to lose no work. */
    boolean write(Layout layout, Terminal terminal) {
        boolean written = true;
        for (Path file : targets()) {
            try {
                if (file.equals(STANDARD_OUTPUT)) {
                    terminal.print(out -> LayoutFiles.write(layout, printedFormat(), out));
                } else {
                    LayoutFiles.write(layout, file);
                }
            } catch (IOException e) {
                terminal.error(String.valueOf(e.getMessage()));
                written = false;
            }
        }
        return written;
    }

    private List<Path> targets() {
        return files.isEmpty()
                ? List.of(STANDARD_OUTPUT)
                : files.stream().distinct().toList();
    }

    private LayoutFormat printedFormat() {
        String given = formatId;
        String id = given == null ? "txt" : given;
        return LayoutFiles.format(id)
                .filter(LayoutFormat::text)
                .orElseThrow(() -> new UsageException("--format must be one of " + String.join(", ", new TextFormats())
                        + ", but is " + Decimals.quote(id)));
    }
}
