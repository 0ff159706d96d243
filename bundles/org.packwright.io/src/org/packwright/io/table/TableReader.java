package org.packwright.io.table;

import java.io.IOException;
import java.util.Optional;
import org.packwright.io.BadFileException;
import org.packwright.io.StockList;
import org.packwright.io.TablePreview;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** A format that comes down to a table. */
abstract class TableReader implements SetReader {
    abstract Table table(Reading reading) throws IOException, BadFileException;

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        return PieceRows.read(table(reading), reading);
    }

    @Override
    public StockList readStock(Reading reading, Unit unit) throws IOException, BadFileException {
        return StockRows.read(table(reading), reading, unit);
    }

    @Override
    public Optional<TablePreview> preview(Reading reading) throws IOException, BadFileException {
        return Optional.of(table(reading).preview());
    }
}
