package org.packwright.io.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.io.SampleLayouts;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Unit;

class PictureTest {
    static Stream<Layout> awkwardLayouts() {
        List<Placement> vias = IntStream.range(0, 40)
                .mapToObj(via -> SampleLayouts.at(via + 1, "1000000.0" + (10 + via), "0"))
                .toList();
        List<Piece> tiny = Stream.concat(
                        Stream.of(Piece.of(1_000_000, 600_000)),
                        vias.stream().map(via -> SampleLayouts.piece("", "0.001", "0.002", 1)))
                .toList();
        Layout tinyAmongHuge = SampleLayouts.box(
                tiny,
                "1000001",
                "600000",
                Stream.concat(Stream.of(SampleLayouts.at(0, "0", "0")), vias.stream())
                        .toList());
        Layout slivers = SampleLayouts.box(
                Collections.nCopies(200, Piece.of(8000, 1)),
                "8000",
                "200",
                IntStream.range(0, 200)
                        .mapToObj(row -> SampleLayouts.at(row, "0", Integer.toString(row)))
                        .toList());
        return Stream.of(tinyAmongHuge, slivers, SampleLayouts.crowd(300), SampleLayouts.crowd(2000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("awkwardLayouts")
    void everyPieceHasItsNumberLegiblyOnPaper(Layout layout) {
        Set<String> labels = texts(Printout.pages(layout))
                .filter(text -> text.layer() == Layer.LABELS && text.type().size() >= PieceLabels.SMALLEST_LEGIBLE)
                .map(text -> text.content().replaceFirst(":.*", ""))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                IntStream.range(0, layout.problem().copies())
                        .mapToObj(PieceLabels::number)
                        .filter(number -> !labels.contains(number))
                        .toList());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("awkwardLayouts")
    void aZoomablePictureHasEveryNumberInsideItsPiece(Layout layout) {
        Poster poster = Poster.zoomable(layout);
        SheetView view = SheetView.whole(layout, layout.sheets().get(0), poster.scale());
        Map<String, Rectangle2D> labels = texts(List.of(poster.page()))
                .filter(text -> text.layer() == Layer.LABELS)
                .collect(Collectors.toMap(
                        text -> text.content().replaceFirst(":.*", ""), Text::bounds, (first, second) -> first));
        for (Placement placement : view.sheet().placements()) {
            assertTrue(view.onPage(view.areaOf(placement)).contains(labels.get(PieceLabels.number(placement.piece()))));
        }
    }

    @Test
    void aPictureSaysWhatItHadNoRoomFor() {
        String words = wordsOn(Poster.legible(SampleLayouts.crowd(20_000)).page());
        assertTrue(words.contains("There is no room to number"));
        assertTrue(words.contains("Parts (the first 1000 of 20000; the CSV layout has all)"));
    }

    @Test
    void nothingRunsOffThePage() {
        for (int seed = 0; seed < 100; seed++) {
            Layout layout = SampleLayouts.random(seed);
            List<Page> pages = new ArrayList<>(Printout.pages(layout));
            pages.addAll(List.of(
                    Poster.legible(layout).page(), Poster.zoomable(layout).page()));
            for (Page page : pages) {
                for (Page.Placed placed : page.panels()) {
                    Rectangle2D paper = new Rectangle2D.Double(-placed.x(), -placed.y(), page.width(), page.height());
                    for (Mark mark : placed.panel().marks()) {
                        assertTrue(!(mark instanceof Text text) || paper.contains(text.bounds()), "seed " + seed);
                    }
                }
            }
        }
    }

    @Test
    void thePlanOpensWithWhatToBuy() {
        String summary = wordsOn(Printout.pages(SampleLayouts.plan()).get(0));
        for (String phrase : List.of(
                "Sheets to buy|3|Cost|59.70|Yield|86.19 %",
                "Cuts|13|Cut length|7.3 m",
                "Incomplete: 2 pieces could not be placed.",
                "3|Top|900 × 500|2|too large for any sheet",
                "3|600 × 400|Birch|19.90|59.70",
                "Owned offcuts to use")) {
            assertTrue(summary.contains(phrase), () -> phrase + " in " + summary);
        }
    }

    @Test
    void aPatternHasOnePageWithItsCountGrainCutsAndOffcuts() {
        List<Page> pages = Printout.pages(SampleLayouts.plan());
        assertEquals(3, pages.size());
        String page = wordsOn(pages.get(1));
        for (String phrase : List.of(
                "Pattern 1 of 2|× 3",
                "Sheets 1–3",
                "|Grain|",
                "1|600 × 400|sheet|",
                "|cut 1|horizontal|",
                "|87|",
                "Offcuts to keep",
                "600 × 39.2|0|360.8")) {
            assertTrue(page.contains(phrase), () -> phrase + " in " + page);
        }
    }

    @Test
    void inchesPrintAsFractionsOnLetterPaper() {
        Page page = Printout.pages(SampleLayouts.small(Unit.INCH)).get(0);
        assertEquals(792, page.width());
        assertTrue(wordsOn(page).contains("Shelf|30 1/2 × 10|2"));
    }

    private static String wordsOn(Page page) {
        return texts(List.of(page)).map(Text::content).collect(Collectors.joining("|"));
    }

    private static Stream<Text> texts(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> page.panels().stream())
                .flatMap(placed -> placed.panel().marks().stream())
                .filter(Text.class::isInstance)
                .map(Text.class::cast);
    }
}
