package org.packwright.sprites.pack;

import java.util.ArrayList;
import java.util.List;
import org.packwright.solver.NoLayoutException;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;

/** Lines pictures up in the order given, one row or column to a page. */
final class Rows {
    private Rows() {}

    static List<Page> arrange(List<Picture> pictures, PageRules rules, boolean horizontal) throws NoLayoutException {
        int margin = rules.margin();
        int end = (horizontal ? rules.largest().width : rules.largest().height) - margin;
        List<Page> pages = new ArrayList<>();
        List<Frame> frames = new ArrayList<>();
        int position = margin;
        for (Picture picture : pictures) {
            int length =
                    horizontal ? picture.pixels().width() : picture.pixels().height();
            if (position + length > end) {
                pages.add(rules.around(frames));
                frames.clear();
                position = margin;
            }
            frames.addAll(picture.framesAt(horizontal ? position : margin, horizontal ? margin : position, false));
            position += length + rules.gap();
        }
        pages.add(rules.around(frames));
        return pages;
    }
}
