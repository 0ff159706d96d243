package org.packwright.io.sets;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.StockList;
import org.packwright.io.TablePreview;
import org.packwright.io.drawing.SvgReader;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.io.table.CountedReader;
import org.packwright.io.table.TextTableReader;
import org.packwright.io.table.WorkbookReader;
import org.packwright.io.text.Source;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

/** The registry of readers, and the steps that every reading shares. */
public final class SetReaders {
    /** The first that accepts a file reads it. Binary formats come first, since the others decode text to tell. */
    private static final List<SetReader> ALL = List.of(
            new WorkbookReader(),
            new SavedSet(),
            new SvgReader(),
            new FloorplanReader(),
            new BinClassReader(),
            new CountedReader(),
            new TextTableReader());

    private interface Step<T> {
        T take(SetReader reader, Reading reading) throws IOException, BadFileException;
    }

    private SetReaders() {}

    public static List<String> extensions() {
        return ALL.stream().flatMap(reader -> reader.extensions().stream()).toList();
    }

    public static Imported<PieceSet> readSet(Source source, ImportOptions options) throws BadFileException {
        return run(source, options, (reader, reading) -> {
            PieceSet set = reader.readSet(reading);
            List<String> materials = Materials.of(set.problem().pieces(), Piece::material);
            Problem kept = Materials.pick(set.problem(), materials, reading);
            return reading.result(new PieceSet(kept, set.settings()), materials);
        });
    }

    /** Stock of other materials does no harm, so {@link ImportOptions#material()} is not applied. */
    public static Imported<StockList> readStock(Source source, ImportOptions options, Unit unit)
            throws BadFileException {
        return run(source, options, (reader, reading) -> {
            StockList list = reader.readStock(reading, unit);
            reading.requireAny(list.stock(), "stock sheets");
            return reading.result(list, Materials.of(list.stock(), Stock::material));
        });
    }

    public static Optional<TablePreview> preview(Source source, ImportOptions options) throws BadFileException {
        return run(source, options, SetReader::preview);
    }

    private static <T> T run(Source source, ImportOptions options, Step<T> step) throws BadFileException {
        source.declare(options.encoding());
        Reading reading = new Reading(source, options);
        try {
            return step.take(readerOf(source), reading);
        } catch (IOException e) {
            throw source.fault(e);
        } catch (OutOfMemoryError e) {
            // All that the reading allocated is garbage by now, so it is safe to go on.
            throw source.fault(
                    0,
                    "is too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java was given");
        }
    }

    private static SetReader readerOf(Source source) throws IOException, BadFileException {
        ForeignFile.refuse(source);
        for (SetReader reader : ALL) {
            if (reader.accepts(source)) {
                return reader;
            }
        }
        throw source.fault(0, "is empty");
    }
}
