package org.packwright.io.drawing;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;

/** Makes the drawing of a piece safe to pass on, wherever it came from. */
public final class Drawings {
    private Drawings() {}

    /**
     * The same picture without scripts, style sheets or references to anything outside it. Throws an {@link
     * InvalidValueException} if the text is no SVG or passes a limit.
     */
    public static String clean(String svg) {
        try (Source source = Source.ofText(svg, "drawing")) {
            Element root = SvgParser.parse(source).root();
            new References(root, source).count(root);
            return SvgText.of(root);
        } catch (BadFileException e) {
            throw new InvalidValueException("drawing", e.faults().get(0).cause());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
