package org.packwright.sprites;

import java.util.List;
import org.packwright.io.display.Measures;

/**
 * Sprites laid out on pages.
 *
 * @param extrude how many times each sprite's outermost pixels are repeated around it; the pages leave room for that
 */
public record Atlas(List<Page> pages, int extrude) {
    private static final int LISTED_SIZES = 4;

    public Atlas {
        pages = List.copyOf(pages);
    }

    /** Page by page. */
    public List<Frame> frames() {
        return pages.stream().flatMap(page -> page.frames().stream()).toList();
    }

    /** The area that sprites take over the area of the pages, from 0 to 1. */
    public double efficiency() {
        return pages.stream().mapToDouble(Page::usedArea).sum()
                / pages.stream().mapToDouble(Page::area).sum();
    }

    /** One line for the user, such as "24 sprites on 1 page of 256 × 192". */
    public String summary() {
        List<Frame> frames = frames();
        long pictures =
                frames.stream().map(frame -> frame.sprite().pixels()).distinct().count();
        List<String> sizes = pages.stream()
                .map(page -> page.width() + " × " + page.height())
                .distinct()
                .toList();
        return Measures.count(frames.size(), "sprite")
                + (pictures < frames.size() ? " (" + pictures + " distinct)" : "")
                + " on " + Measures.count(pages.size(), "page")
                + (sizes.size() <= LISTED_SIZES ? " of " + String.join(", ", sizes) : "");
    }
}
