package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.model.Artwork;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Rotation;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "",
            "=1+1",
            "<b>&\"",
            "'=guarded",
            "-5",
            "@home",
            "# 1",
            "#",
            "a,b;c\td",
            "two\nlines",
            "Total",
            "'Summe",
            "Дверь",
            "12",
            "Length",
            "11 1/4\"",
            "=\"007\"",
            "sep=;",
            "🪚",
            "600x400");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSavedSetHoldsEverything(int seed) throws IOException, BadFileException {
        Random random = new Random(seed);
        List<Piece> pieces = new ArrayList<>(randomPieces(random));
        Artwork cropped = new Artwork.Bitmap("AAAA", List.of(new Artwork.Original("twin", 9, 8, 2, 1)));
        pieces.add(new Piece(
                " padded ",
                BigDecimal.ONE,
                BigDecimal.TEN,
                1,
                Rotation.AS_SET,
                "",
                random.nextBoolean() ? cropped : new Artwork.Drawing("<svg/>")));
        Problem problem = new Problem(
                pieces,
                randomGoal(random),
                random.nextBoolean(),
                length(random),
                length(random),
                pick(random, List.of(Unit.values())));
        PieceSet set = new PieceSet(
                problem,
                SolverSettings.DEFAULT
                        .withSeed(random.nextLong())
                        .withTarget(0.95)
                        .withIterations(1L + seed)
                        .withAlgorithm("hybrid"));
        assertEquals(set, writeAndRead(set, "set.pwset").content());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void csvHoldsThePiecesAndTheirUnit(int seed) throws IOException, BadFileException {
        Random random = new Random(seed);
        PieceSet set = PieceSet.of(Problem.of(randomPieces(random)).withUnit(pick(random, List.of(Unit.values()))));
        Imported<PieceSet> imported = writeAndRead(set, "set.csv");
        assertEquals(set, imported.content());
        assertFalse(imported.guessed());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void plainTextHoldsTheSizesAndTheirUnit(int seed) throws IOException, BadFileException {
        Random random = new Random(seed);
        List<Piece> pieces = Stream.generate(() -> Piece.of(length(random), length(random)))
                .limit(1 + seed)
                .toList();
        PieceSet set = PieceSet.of(Problem.of(pieces).withUnit(pick(random, List.of(Unit.values()))));
        assertEquals(set, writeAndRead(set, "set.txt").content());
    }

    @Test
    void aFormulaIsPrintedAsText() throws IOException {
        StringWriter out = new StringWriter();
        SetFiles.writeCsv(
                PieceSet.of(Problem.of(List.of(Piece.of(3, 4).withName("=1+1").withRotation(Rotation.LOCKED)))
                        .withUnit(Unit.INCH)),
                out);
        assertEquals("name,width,height,quantity,rotate,material\n'=1+1,3,4,1,no,\n", out.toString());
    }

    @Test
    void tellsWhatAFormatCannotHold() throws IOException {
        PieceSet set =
                PieceSet.of(Problem.of(List.of(Piece.of(3, 4).withName("A").withQuantity(2)))
                        .withGap(BigDecimal.ONE));
        assertEquals(List.of("the gap"), SetFiles.losses(set, Path.of("a.CSV")));
        assertEquals(
                List.of("the names", "the quantities (each copy becomes a line)", "the gap"),
                SetFiles.losses(set, Path.of("a.txt")));
        SetFiles.write(set, folder.resolve("a.txt"));
        assertEquals("3 4\n3 4\n", Files.readString(folder.resolve("a.txt")));
        assertContains(
                assertThrows(IOException.class, () -> SetFiles.write(set, folder.resolve("a.xlsx")))
                        .getMessage(),
                ".pwset, .csv, .txt");
    }

    private Imported<PieceSet> writeAndRead(PieceSet set, String name) throws IOException, BadFileException {
        Path file = folder.resolve(name);
        assertEquals(List.of(), SetFiles.losses(set, file));
        SetFiles.write(set, file);
        return SetFiles.read(file, ImportOptions.DEFAULT);
    }

    private static List<Piece> randomPieces(Random random) {
        return Stream.generate(() -> new Piece(
                        pick(random, NAMES),
                        length(random),
                        length(random),
                        1 + random.nextInt(2000),
                        pick(random, List.of(Rotation.values())),
                        random.nextInt(9) == 0 ? "Hardware" : pick(random, NAMES)))
                .limit(1 + random.nextInt(12))
                .toList();
    }

    private static Goal randomGoal(Random random) {
        Stock stock = new Stock(pick(random, NAMES), length(random), length(random), 2, length(random), "Oak", true);
        return pick(
                random,
                List.of(
                        Goal.Box.UNLIMITED,
                        new Goal.Box(
                                length(random),
                                length(random),
                                BigDecimal.TEN,
                                random.nextBoolean(),
                                random.nextBoolean()),
                        new Goal.Strip(length(random)),
                        new Goal.Sheets(
                                List.of(stock, Stock.of(length(random), length(random))), random.nextBoolean())));
    }

    private static BigDecimal length(Random random) {
        return BigDecimal.valueOf(1 + random.nextInt(999_999), pick(random, List.of(0, 1, 3, 3, 20)));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
