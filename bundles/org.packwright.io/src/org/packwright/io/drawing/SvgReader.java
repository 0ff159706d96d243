package org.packwright.io.drawing;

import java.io.IOException;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.io.text.Source;
import org.packwright.model.PieceSet;

/** SVG drawings, whose shapes become pieces by their bounding boxes. */
public final class SvgReader implements SetReader {
    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        String head = source.head().stripLeading();
        return head.startsWith("<?xml")
                || head.startsWith("<") && (source.extension().equals("svg") || head.contains("<svg"));
    }

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        return DrawingPieces.read(reading);
    }
}
