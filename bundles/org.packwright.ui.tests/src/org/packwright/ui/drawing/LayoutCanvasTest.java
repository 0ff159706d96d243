package org.packwright.ui.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.Samples.at;
import static org.packwright.ui.Samples.size;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.display.Palette;
import org.packwright.model.Artwork;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Rotation;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.ui.Samples;
import org.packwright.ui.testing.Canvases;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class LayoutCanvasTest {
    private static final Piece WIDE = Piece.of(60, 40);
    private static final Piece SMALL = Piece.of(30, 20);

    private final Shell shell = new Shell(SWT.NO_TRIM);
    private final Viewport viewport = new Viewport();
    private final LayoutCanvas canvas = new LayoutCanvas(shell, viewport);

    @AfterEach
    void close() {
        shell.dispose();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.001", "1", "1000000"})
    void drawsEveryScaleAlikeWithTheOriginAtTheBottomLeft(BigDecimal unit) {
        BigDecimal twice = unit.add(unit);
        Piece large = Piece.of(twice, twice);
        Piece small = Piece.of(unit, unit);
        show(Samples.row(new Size(twice.add(unit), twice), large, small));

        double length = unit.doubleValue();
        assertEquals(Palette.colourOf(large), colourAt(0.1 * length, 1.9 * length));
        assertEquals(Palette.colourOf(small), colourAt(2.1 * length, 0.1 * length));
        assertTrue(List.of(Palette.WASTE, Colours.HATCH).contains(colourAt(2.5 * length, 1.5 * length)));
        assertEquals(Canvases.cornerOf(canvas, 0).y + length * viewport.scale(), Canvases.cornerOf(canvas, 1).y, 1);
        assertEquals(canvas.scene().orElseThrow().room().width, 3 * length * viewport.scale(), 1e-6);
    }

    @Test
    void showsAllOfABoxFortyTimesAsLongAsHigh() {
        Piece last = Piece.of(10, 1);
        show(Samples.row(size(40, 1), Piece.of(30, 1), last));

        assertEquals(Palette.colourOf(last), colourAt(39.5, 0.5));
    }

    @Test
    void zoomsAtThePointerUntilASpeckBesideAGiantIsLarge() {
        Piece speck = Piece.of(new BigDecimal("0.001"), new BigDecimal("0.001"));
        show(Samples.row(size(1_000_001, 1_000_000), speck, Piece.of(1_000_000, 1_000_000)));

        for (int notch = 0; notch < 100; notch++) {
            Canvases.wheel(canvas, pixel(0.0001, 0.0001), 3);
            Point now = pixel(0.0001, 0.0001);
            viewport.pan(300 - now.x, 300 - now.y);
        }

        assertTrue(0.001 * viewport.scale() > 1000);
        assertEquals(Palette.colourOf(speck), colourAt(0.0001, 0.0001));
    }

    @Test
    void keepsThePointUnderThePointerWhenZoomingAndFollowsADrag() {
        show(Samples.row(size(90, 40), WIDE, SMALL));
        Point before = pixel(70, 10);
        double fitted = viewport.scale();

        Canvases.wheel(canvas, before, 3);
        Canvases.drag(canvas, new Point(100, 100), new Point(130, 80));

        assertEquals(fitted * Viewport.ZOOM_STEP, viewport.scale(), 1e-9);
        assertEquals(before.x + 30, pixel(70, 10).x, 1);
        assertEquals(before.y - 20, pixel(70, 10).y, 1);
        assertTrue(canvas.selectedPieces().isEmpty());
    }

    @Test
    void marksDescribesAndSelectsATurnedPiece() {
        Problem problem = Problem.of(List.of(WIDE, SMALL.withName("R&D")))
                .withRotate(true)
                .withUnit(Unit.MILLIMETRE);
        show(Samples.inBox(problem, size(80, 40), List.of(at(0, 0, 0, false), at(1, 60, 0, true))));

        assertEquals(Palette.colourOf(WIDE), colourAt(59.6, 39.6));
        assertNotEquals(Palette.colourOf(SMALL), colourAt(79.6, 29.6));
        Canvases.hover(canvas, pixel(70, 10));
        assertEquals("R&&D\n30 × 20 mm, turned\nat x = 60 mm, y = 0 mm", canvas.getToolTipText());
        Canvases.click(canvas, pixel(70, 10));
        assertEquals(Colours.SELECTION, colourAt(62, 2));
        Canvases.click(canvas, pixel(70, 35));
        assertEquals(Palette.colourOf(SMALL), colourAt(62, 2));
    }

    @Test
    void drawsALimitThatLiesNearTheBox() {
        Goal limited = new Goal.Box(BigDecimal.valueOf(80), null, null, false, false);
        show(Samples.inBox(Problem.of(List.of(WIDE)).withGoal(limited), size(60, 40), List.of(at(0, 0, 0, false))));

        ImageData image = paint();
        assertTrue(IntStream.range(100, 110)
                .anyMatch(y -> colour(image, new Point(pixel(80, 0).x, y)) == Colours.LIMIT));
    }

    @Test
    void turnsAPictureClockwise() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xFFFF0000);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        Artwork artwork = new Artwork.Bitmap(Base64.getEncoder().encodeToString(png.toByteArray()));
        Piece sprite = new Piece("", BigDecimal.valueOf(2), BigDecimal.ONE, 1, Rotation.ALLOWED, "", artwork);
        show(Samples.inBox(Problem.of(List.of(sprite)), size(1, 2), List.of(at(0, 0, 0, true))));

        assertEquals(0xFF0000, colourAt(0.5, 1.5));
        assertEquals(Palette.PAPER, colourAt(0.5, 0.5));
    }

    @Test
    void showsIdenticalSheetsOnceAndCutsOnRequest() {
        Stock stock = Stock.of(BigDecimal.valueOf(100), BigDecimal.valueOf(40));
        Problem problem =
                Problem.of(List.of(WIDE.withQuantity(3), SMALL)).withGoal(new Goal.Sheets(List.of(stock), true));
        Sheet repeated = new Sheet(stock.size(), 0, List.of(at(0, 0, 0, false)));
        Sheet other = new Sheet(stock.size(), 0, List.of(at(1, 0, 0, false)));
        Drawing drawing =
                show(new Layout(problem, List.of(repeated, repeated, repeated, other), List.of(), Provenance.UNKNOWN));

        assertEquals(
                List.of("Sheet 1  × 3", "Sheet 4"),
                drawing.sheets().stream()
                        .map(sheet -> Captions.above(drawing, sheet).get(0))
                        .toList());
        assertTrue(Canvases.cornerOf(canvas, 0).y < Canvases.cornerOf(canvas, 1).y);
        assertNotEquals(Palette.CUT, colourAt(30, 2));
        viewport.showCuts(true);
        Ui.waitForJobs();
        assertEquals(Palette.CUT, colourAt(30, 2));
    }

    /** Also prints the time of a repaint, which the manual quotes. */
    @Test
    void drawsAHundredThousandPiecesWithOneFigure() {
        Random random = new Random(1);
        List<Piece> pieces = new ArrayList<>();
        List<Placement> placements = new ArrayList<>();
        for (int copy = 0; copy < 100_000; copy++) {
            pieces.add(Piece.of(90 + random.nextInt(11), 90 + random.nextInt(11)));
            placements.add(at(copy, copy % 400 * 100, copy / 400 * 100, false));
        }
        show(Samples.inBox(Problem.of(pieces), size(40_000, 25_000), placements));
        canvas.setSize(1600, 1000);

        assertEquals(
                1,
                canvas.scene().orElseThrow().getChildren().stream()
                        .filter(SheetFigure.class::isInstance)
                        .count());
        assertEquals(Palette.colourOf(pieces.get(99_999)), colourAt(39_945, 24_945));
        Image image = new Image(shell.getDisplay(), 1600, 1000);
        long[] times =
                LongStream.generate(() -> paintOn(image)).limit(11).sorted().toArray();
        image.dispose();
        System.out.printf(Locale.ROOT, "Median repaint of 100,000 pieces: %.0f ms%n", times[5] / 1e6);
    }

    private Drawing show(Layout layout) {
        Drawing drawing = Drawing.of(layout);
        canvas.setSize(600, 500);
        canvas.show(drawing);
        return drawing;
    }

    private Point pixel(double x, double y) {
        return new Point(viewport.projection().pixelX(x), viewport.projection().pixelY(y));
    }

    private int colourAt(double x, double y) {
        return colour(paint(), pixel(x, y));
    }

    private static int colour(ImageData image, Point pixel) {
        RGB colour = image.palette.getRGB(image.getPixel(pixel.x, pixel.y));
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }

    private ImageData paint() {
        Image image = new Image(shell.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        try {
            paintOn(image);
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }

    /** Returns the nanoseconds it took. */
    private long paintOn(Image image) {
        long start = System.nanoTime();
        GC context = new GC(image);
        SWTGraphics graphics = new SWTGraphics(context);
        canvas.scene().orElseThrow().getParent().paint(graphics);
        graphics.dispose();
        context.dispose();
        return System.nanoTime() - start;
    }
}
