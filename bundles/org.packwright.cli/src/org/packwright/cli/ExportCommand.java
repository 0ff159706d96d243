package org.packwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.model.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        header = "Write a saved layout in another format.",
        description = "The layout is checked first.",
        footer = {
            "  packwright export layout.pwlayout -o layout.pdf -o layout.dxf",
            "  packwright export layout.pwlayout --format csv"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "LAYOUT", description = "A layout that solve or the workbench has saved.")
    private Path file = Path.of("");

    @Mixin
    private LayoutOutputs outputs = new LayoutOutputs();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, BadFileException {
        outputs.check(List.of(file), terminal);
        Layout layout = LayoutFiles.read(file);
        boolean written = outputs.write(layout, terminal);
        int status = LayoutReport.listUnplaced(layout, terminal);
        return written ? status : ExitStatus.BAD_INPUT;
    }
}
