package org.packwright.cli.options;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.io.StockList;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file of pieces, and the options that settle how to read it. */
public final class InputOptions {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final Terminal terminal;
    private final Set<String> told = new HashSet<>();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The pieces: lines of \"width height\", a table (CSV, TSV, .xlsx), a .pwset, a benchmark file"
                    + " or an SVG drawing; - is standard input.")
    private Path file = STANDARD_INPUT;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    public InputOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The file that is read, which no output may replace. */
    public Path file() {
        return file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file;
    }

    /** Reads the set, and tells what was assumed or left out. Standard input can be read only once. */
    public PieceSet read() throws BadFileException {
        ImportOptions options = reading.forPieces();
        Imported<PieceSet> imported = file.equals(STANDARD_INPUT)
                ? SetFiles.read(System.in, "standard input", options)
                : SetFiles.read(file, options);
        imported.notices().forEach(terminal::notice);
        return imported.content();
    }

    StockList readStock(Path stockFile, Unit unit) throws BadFileException {
        Imported<StockList> imported = SetFiles.readStock(stockFile, reading.forStock(), unit);
        imported.notices().forEach(notice -> tell(stockFile + ": " + notice));
        return imported.content();
    }

    /** Gives a notice once, however many configurations of an experiment call for it. */
    void tell(String notice) {
        if (told.add(notice)) {
            terminal.notice(notice);
        }
    }
}
