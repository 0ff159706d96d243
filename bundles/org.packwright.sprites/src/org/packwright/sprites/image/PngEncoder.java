package org.packwright.sprites.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Writes pixels as a PNG that holds no date or other changing detail. The JDK's writer leaves shaded pictures
 * unfiltered, and so up to several times as large.
 */
public final class PngEncoder {
    private static final byte[] SIGNATURE = HexFormat.of().parseHex("89504e470d0a1a0a");
    private static final int HEADER_BYTES = 13;
    private static final int HEADER_END = PngChunk.SIGNATURE_BYTES + PngChunk.FRAMING_BYTES + HEADER_BYTES;
    private static final byte COLOUR_WITH_ALPHA = 6;

    /** Tells a page that may be replaced from a user's image that must not be. */
    private static final byte[] PAGE_MARK =
            chunk("tEXt", "Software\0Packwright sprites".getBytes(StandardCharsets.ISO_8859_1));

    private PngEncoder() {}

    public static byte[] encode(Pixels pixels) {
        return encode(pixels, new byte[0]);
    }

    /** Encodes the page of an atlas, which {@link #isPage} will know again. */
    public static byte[] encodePage(Pixels pixels) {
        return encode(pixels, PAGE_MARK);
    }

    /** False too if the file cannot be read. */
    public static boolean isPage(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        int markEnd = HEADER_END + PAGE_MARK.length;
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] start = stream.readNBytes(markEnd);
            return start.length == markEnd && Arrays.equals(start, HEADER_END, markEnd, PAGE_MARK, 0, PAGE_MARK.length);
        } catch (IOException e) {
            return false;
        }
    }

    private static byte[] encode(Pixels pixels, byte[] mark) {
        ByteBuffer header =
                ByteBuffer.allocate(HEADER_BYTES).putInt(pixels.width()).putInt(pixels.height());
        header.put((byte) (pixels.isDeep() ? Short.SIZE : Byte.SIZE)).put(COLOUR_WITH_ALPHA);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        file.writeBytes(chunk("IHDR", header.array()));
        file.writeBytes(mark);
        file.writeBytes(chunk("IDAT", PngRows.compress(pixels)));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        return new PngChunk(type, ByteBuffer.wrap(data)).bytes();
    }
}
