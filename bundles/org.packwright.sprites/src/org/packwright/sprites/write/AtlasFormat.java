package org.packwright.sprites.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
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
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<AtlasFormat> all = List.of(values());
        Optional<AtlasFormat> match = all.stream()
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
        String extensions = all.stream().map(format -> "." + format.extension).collect(Collectors.joining(", "));
        return match.orElseThrow(() -> new InvalidValueException("output", file + " must end in one of " + extensions));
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
