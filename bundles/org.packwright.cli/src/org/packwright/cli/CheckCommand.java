package org.packwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.io.display.LayoutSummary;
import org.packwright.model.Layout;
import org.packwright.model.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Verify a saved layout.",
        description =
                "Each copy must be there once, at its size, turned only if it may be, inside its sheet, at the gap"
                        + " from its neighbours, and within reach of guillotine cuts if they were asked for. A .pwlayout holds"
                        + " all those rules; other formats hold only the rectangles. The exit status is 2 if a rule is broken.",
        footer = "  packwright check layout.pwlayout")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "LAYOUT", description = "A layout that solve or the workbench has saved.")
    private Path file = Path.of("");

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, BadFileException {
        // No layout is read without being checked.
        Layout layout = LayoutFiles.read(file);
        terminal.print(file + ": valid: " + LayoutSummary.line(layout));
        if (layout.provenance().stopReason() == StopReason.UNKNOWN) {
            // These are the reader's, on what the format leaves open, and not those of a search.
            layout.provenance().remarks().forEach(terminal::notice);
        }
        return LayoutReport.listUnplaced(layout, terminal);
    }
}
