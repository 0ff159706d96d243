package org.packwright.sprites.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Sprite;

/** A frame with the index of its page. */
record PagedFrame(Frame frame, int page) {
    /** Names that are handed out in this order stay the same when sprites move to other pages. */
    static List<PagedFrame> byName(Atlas atlas) {
        List<PagedFrame> frames = new ArrayList<>();
        for (int page = 0; page < atlas.pages().size(); page++) {
            for (Frame frame : atlas.pages().get(page).frames()) {
                frames.add(new PagedFrame(frame, page));
            }
        }
        frames.sort(Comparator.comparing(PagedFrame::sprite, Sprite.BY_NAME));
        return frames;
    }

    Sprite sprite() {
        return frame.sprite();
    }
}
