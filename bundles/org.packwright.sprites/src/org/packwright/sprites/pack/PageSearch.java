package org.packwright.sprites.pack;

import java.awt.Dimension;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;

/**
 * Packs pictures on one page if it can, or else on as few as it can, each as small as it can. The solver's y axis is
 * read as running down, so that spare room is at the bottom right.
 */
record PageSearch(PageRules rules, SolverSettings settings, SolveMonitor monitor) {
    /** Up to this share of the largest page, one page is all but certain and gets the whole effort. */
    private static final double ROOMY = 0.75;

    /** A page this full has too little to gain from being packed again. */
    private static final double FULL = 0.97;

    List<Page> pack(List<Picture> pictures) throws NoLayoutException {
        double load = load(pictures);
        if (load > 1) {
            return spill(pictures, 1);
        }
        Optional<Page> page = onePage(pictures, load <= ROOMY ? 1 : 0.5);
        return page.isPresent() ? List.of(page.get()) : spill(pictures, 0.5);
    }

    private Optional<Page> onePage(List<Picture> pictures, double effort) {
        try {
            Layout layout =
                    Solver.solve(NearSquare.prefer(problemOf(pictures)), Effort.share(settings, effort), monitor);
            Sheet sheet = layout.sheets().get(0);
            // A strip has no limit on its height.
            boolean fits = sheet.size().height().intValue() <= rules.largest().height;
            return fits ? Optional.of(pageOf(sheet, pictures)) : Optional.empty();
        } catch (NoLayoutException tooTight) {
            return Optional.empty();
        }
    }

    private List<Page> spill(List<Picture> pictures, double effort) throws NoLayoutException {
        Dimension largest = rules.largest();
        Stock stock = Stock.of(BigDecimal.valueOf(largest.width), BigDecimal.valueOf(largest.height));
        Layout layout = Solver.solve(
                problemOf(pictures).withGoal(new Goal.Sheets(List.of(stock), false)),
                Effort.shareForSheets(settings, effort / 2),
                monitor);
        if (!layout.isComplete()) {
            throw new NoLayoutException("the search was stopped before every sprite had a page");
        }
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : layout.sheets()) {
            pages.add(shrunk(sheet, pictures, effort / 2 / layout.sheets().size()));
        }
        pages.sort(Comparator.comparingLong(Page::usedArea).reversed());
        return pages;
    }

    private Page shrunk(Sheet sheet, List<Picture> pictures, double effort) throws NoLayoutException {
        Page dealt = pageOf(sheet, pictures);
        List<Picture> own = sheet.placements().stream()
                .map(placement -> pictures.get(placement.piece()))
                .toList();
        if (load(own) > FULL) {
            return dealt;
        }
        return onePage(own, effort).filter(page -> page.area() <= dealt.area()).orElse(dealt);
    }

    private Page pageOf(Sheet sheet, List<Picture> pictures) throws NoLayoutException {
        List<Frame> frames = new ArrayList<>();
        for (Placement placement : sheet.placements()) {
            frames.addAll(pictures.get(placement.piece())
                    .framesAt(placement.x().intValueExact(), placement.y().intValueExact(), placement.rotated()));
        }
        return rules.around(frames);
    }

    /** The share of the largest page that the pictures and their gaps take. */
    private double load(List<Picture> pictures) {
        Dimension largest = rules.largest();
        double border = 2.0 * rules.margin() - rules.gap();
        return NearSquare.paddedArea(problemOf(pictures)) / (largest.width - border) / (largest.height - border);
    }

    private Problem problemOf(List<Picture> pictures) {
        return rules.problemOf(pictures.stream().map(Picture::piece).toList());
    }
}
