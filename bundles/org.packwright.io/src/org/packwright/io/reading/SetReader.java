package org.packwright.io.reading;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.packwright.io.BadFileException;
import org.packwright.io.StockList;
import org.packwright.io.TablePreview;
import org.packwright.io.text.Source;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** One format of sets. Readers are made at start-up, so each leaves its library to a class that loads on use. */
public interface SetReader {
    /** The usual ones, without the dot. */
    List<String> extensions();

    boolean accepts(Source source) throws IOException, BadFileException;

    PieceSet readSet(Reading reading) throws IOException, BadFileException;

    /** @param unit of the set that the stock is for */
    default StockList readStock(Reading reading, Unit unit) throws IOException, BadFileException {
        throw reading.source().fault(0, "holds no stock; give a table of sheet sizes");
    }

    default Optional<TablePreview> preview(Reading reading) throws IOException, BadFileException {
        return Optional.empty();
    }
}
