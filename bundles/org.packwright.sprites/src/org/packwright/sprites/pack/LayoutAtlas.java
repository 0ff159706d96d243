package org.packwright.sprites.pack;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Sheet;
import org.packwright.model.Unplaced;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.DistinctNames;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/** The atlas that looks as a layout does on screen: a page for each sheet. */
public final class LayoutAtlas {
    private LayoutAtlas() {}

    /** How far the sprites can be extruded into the layout's gap and margin. */
    public static int roomToExtrude(Problem problem) {
        return Math.min(problem.gap().intValue() / 2, problem.margin().intValue());
    }

    /** Throws {@link InvalidValueException}, which names every piece at fault, if the layout is not one of sprites. */
    public static Atlas of(Layout layout) {
        List<Picture> pictures = picturesOf(layout);
        PageRules.pixels("gap", layout.problem().gap());
        PageRules.pixels("margin", layout.problem().margin());
        List<Page> pages = layout.sheets().stream()
                .map(sheet -> pageOf(sheet, layout, pictures))
                .toList();
        return new Atlas(withDistinctNames(pages), 0);
    }

    private static List<Picture> picturesOf(Layout layout) {
        Problem problem = layout.problem();
        List<Picture> pictures = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < problem.pieces().size(); index++) {
            try {
                pictures.add(SpriteSet.pictureOf(problem.pieces().get(index), problem.label(index)));
            } catch (InvalidValueException e) {
                faults.add("Piece " + e.getMessage());
            }
        }
        for (Unplaced unplaced : layout.unplaced()) {
            faults.add("Piece " + problem.label(unplaced.piece()) + " is not placed: "
                    + unplaced.reason().description());
        }
        if (!faults.isEmpty()) {
            throw new InvalidValueException("The layout", "makes no atlas:\n" + String.join("\n", faults));
        }
        return pictures;
    }

    private static Page pageOf(Sheet sheet, Layout layout, List<Picture> pictures) {
        List<Frame> frames = new ArrayList<>();
        for (Placement placement : sheet.placements()) {
            BigDecimal top = sheet.size()
                    .height()
                    .subtract(placement.y())
                    .subtract(layout.sizeOf(placement).height());
            frames.addAll(pictures.get(placement.piece())
                    .framesAt(PageRules.pixels("x", placement.x()), PageRules.pixels("y", top), placement.rotated()));
        }
        return new Page(
                PageRules.pixels("width", sheet.size().width()),
                PageRules.pixels("height", sheet.size().height()),
                frames);
    }

    /** Pieces may share a name, and one may have several copies. */
    private static List<Page> withDistinctNames(List<Page> pages) {
        List<String> given = new Atlas(pages, 0)
                .frames().stream().map(frame -> frame.sprite().name()).toList();
        Iterator<String> names = DistinctNames.of(given, name -> name).iterator();
        List<Page> renamed = new ArrayList<>();
        for (Page page : pages) {
            List<Frame> frames = new ArrayList<>();
            for (Frame frame : page.frames()) {
                Sprite sprite = frame.sprite().withName(names.next());
                frames.add(new Frame(sprite, frame.x(), frame.y(), frame.turned()));
            }
            renamed.add(new Page(page.width(), page.height(), frames));
        }
        return renamed;
    }
}
