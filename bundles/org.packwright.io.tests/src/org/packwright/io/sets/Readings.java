package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Rotation;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Reads files made up on the spot, and puts what was read in a form that is short to compare. */
final class Readings {
    private Readings() {}

    static Imported<PieceSet> read(String text) throws BadFileException {
        return read(text, ImportOptions.DEFAULT);
    }

    static Imported<PieceSet> read(String text, ImportOptions options) throws BadFileException {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Imported<PieceSet> read(byte[] bytes, ImportOptions options) throws BadFileException {
        return SetFiles.read(new ByteArrayInputStream(bytes), "input", options);
    }

    /** Such as {@code Side 600x400 *2 LOCKED [Oak]; 30x20}, without whatever has its default. */
    static String describe(Imported<PieceSet> imported) {
        return String.join(
                "; ",
                imported.content().problem().pieces().stream()
                        .map(Readings::describe)
                        .toList());
    }

    static String pieces(String text) throws BadFileException {
        return describe(read(text));
    }

    static Unit unit(Imported<PieceSet> imported) {
        return imported.content().problem().unit();
    }

    static BadFileException refusal(String text) {
        return assertThrows(BadFileException.class, () -> read(text));
    }

    static void assertNotice(Imported<?> imported, String part) {
        assertContains(String.join("\n", imported.notices()), part);
    }

    static void assertRefused(String text, String part) {
        assertContains(refusal(text).getMessage(), part);
    }

    static void assertContains(String text, String part) {
        assertTrue(text.contains(part), () -> "expected \"" + part + "\" in: " + text);
    }

    private static String describe(Piece piece) {
        return (piece.name() + " " + Decimals.format(piece.width()) + "x" + Decimals.format(piece.height())
                        + (piece.quantity() == 1 ? "" : " *" + piece.quantity())
                        + (piece.rotation() == Rotation.AS_SET ? "" : " " + piece.rotation())
                        + (piece.material().isEmpty() ? "" : " [" + piece.material() + "]"))
                .strip();
    }
}
