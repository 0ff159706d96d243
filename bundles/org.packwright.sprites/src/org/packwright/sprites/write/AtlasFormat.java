package org.packwright.sprites.write;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.io.text.Extensions;
import org.packwright.model.InvalidValueException;
import org.packwright.sprites.image.Turn;

/** The registry: both front ends offer every format listed here. */
public enum AtlasFormat {
    PNG("png", "PNG image", true, List.of(Turn.values()), new PngWriter()),
    CSS("css", "CSS style sheet", false, List.of(), new CssWriter()),
    HTML("html", "HTML preview", false, List.of(), new HtmlWriter()),
    JSON("json", "JSON for PixiJS and Phaser", true, List.of(Turn.CLOCKWISE), new JsonHashWriter()),
    LIBGDX("atlas", "libGDX atlas", false, List.of(Turn.COUNTER_CLOCKWISE), new GdxWriter());

    private final String extension;
    private final String description;
    private final boolean filePerPage;
    private final List<Turn> turns;
    private final AtlasWriter writer;

    AtlasFormat(String extension, String description, boolean filePerPage, List<Turn> turns, AtlasWriter writer) {
        this.extension = extension;
        this.description = description;
        this.filePerPage = filePerPage;
        this.turns = turns;
        this.writer = writer;
    }

    static AtlasFormat of(Path file) {
        List<String> extensions =
                Stream.of(values()).map(AtlasFormat::extension).toList();
        int index = extensions.indexOf(Extensions.of(file));
        if (index < 0) {
            throw new InvalidValueException("output", file + " must end in one of " + Extensions.list(extensions));
        }
        return values()[index];
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    boolean hasFilePerPage() {
        return filePerPage;
    }

    /** The ways of turning a sprite that the format's readers undo. */
    List<Turn> turns() {
        return turns;
    }

    AtlasWriter writer() {
        return writer;
    }
}
