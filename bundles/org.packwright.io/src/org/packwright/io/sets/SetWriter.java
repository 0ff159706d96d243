package org.packwright.io.sets;

import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import org.packwright.model.PieceSet;

/** One format that sets are written in. */
interface SetWriter {
    String extension();

    /** What the format keeps besides the sizes and their unit. */
    Set<Feature> holds();

    void write(PieceSet set, Writer out) throws IOException;
}
