package org.packwright.sprites.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageDecoderTest {
    private final List<String> notices = new ArrayList<>();

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            grey 1,             1,  0,     , 80,                  ffffffff 000000ff
            grey 2,             2,  0,     , 60,                  555555ff aaaaaaff
            grey 4 with key,    4,  0, 0003, 3c,                  33333300 ccccccff
            grey 8,             8,  0,     , 40 80,               404040ff 808080ff
            grey 8 with key,    8,  0, 0080, 40 80,               404040ff 80808000
            grey 16,            16, 0,     , 1234 8001,           123412341234ffff 800180018001ffff
            grey 16 with key,   16, 0, 8001, 8000 8001,           800080008000ffff 8001800180010000
            grey alpha 8,       8,  4,     , 4001 8000,           40404001 80808000
            grey alpha 16,      16, 4,     , 12340001 4040fffe,   1234123412340001 404040404040fffe
            colour 8 with key,  8,  2, 000100020003, 010203 010204, 01020300 010204ff
            colour 16,          16, 2,     , 000100020003 fffe80007fff, 000100020003ffff fffe80007fffffff
            colour alpha 8,     8,  6,     , ff800001 12345600,   ff800001 12345600
            colour alpha 16,    16, 6,     , 0102030405060708 0000000000000001, 0102030405060708 0000000000000001
            16 bits that fit 8, 16, 6,     , 0101020203030404 ffff000080807f7f, 01020304 ff00807f
            """)
    void pngSamplesComeThroughExactly(String kind, int depth, int colourType, String key, String row, String rgba)
            throws BadImageException {
        RawPng png = new RawPng(2, 1, depth, colourType).chunk("gAMA", "000186a0");
        Pixels pixels = decode((key == null ? png : png.chunk("tRNS", key)).withRow(row));

        assertEquals(rgba.replace(" ", ""), hex(pixels));
        assertEquals(pixels, decode(PngEncoder.encodePage(pixels)));
    }

    @ParameterizedTest
    @CsvSource({"2, 18", "4, 0120", "8, 000102"})
    void paletteEntriesKeepTheirOwnAlpha(int depth, String row) throws BadImageException {
        RawPng png =
                new RawPng(3, 1, depth, 3).chunk("PLTE", "102030 405060 708090").chunk("tRNS", "00 7f");

        assertEquals("10203000" + "4050607f" + "708090ff", hex(decode(png.withRow(row))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "bmp"})
    void otherLosslessFormatsAreExact(String format) throws Exception {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 2, 1, new int[] {0x123456, 0xfedcba}, 0, 2);

        assertEquals("123456ff" + "fedcbaff", hex(decode(encoded(image, format))));
    }

    @Test
    void shadingIsWrittenSmallAndReadBackExactly() throws Exception {
        BufferedImage image = new BufferedImage(300, 300, BufferedImage.TYPE_INT_ARGB);
        int[] shading = IntStream.range(0, 300 * 300)
                .map(at -> at % 300 * 0x0301_0005 + at / 300 * 0x0007_0100)
                .toArray();
        image.setRGB(0, 0, 300, 300, shading, 0, 300);
        Pixels pixels = decode(encoded(image, "png"));

        byte[] file = PngEncoder.encode(pixels);

        assertTrue(file.length < pixels.samples().length / 10);
        assertEquals(pixels, decode(file));
    }

    @Test
    void greyJpegIsNotBrightened() throws Exception {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setSample(0, 0, 0, 0x80);

        assertEquals("808080ff", hex(decode(encoded(image, "jpeg"))));
    }

    @Test
    void firstGifFrameLiesInItsPlaceOnTheScreen() throws BadImageException {
        String screen = "474946383961" + "02000100" + "800000" + "ff0000" + "0000ff";
        String frameAtOne = "2c" + "01000000" + "01000100" + "00" + "02024401" + "00";

        Pixels pixels = decode(HexFormat.of().parseHex(screen + frameAtOne + frameAtOne + "3b"));

        assertEquals("00000000" + "ff0000ff", hex(pixels));
        assertEquals(List.of("animated; only the first frame is taken"), notices);
    }

    @Test
    void hugeSizesAreRefusedFromTheHeader() throws IOException {
        byte[] bmp = encoded(new BufferedImage(20_000, 1, BufferedImage.TYPE_BYTE_BINARY), "bmp");
        byte[] gif = encoded(noise(), "gif");
        Arrays.fill(gif, 6, 10, (byte) 0xFF);

        assertTrue(causeOf(new RawPng(100_000, 100_000, 8, 6).withRow("00")).contains("claims 100000 x 100000"));
        assertTrue(causeOf(bmp).contains("claims 20000 x 1"));
        assertTrue(causeOf(gif).contains("claims 65535 x 65535"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void filesCutShortAreRefused(String format) throws IOException {
        byte[] file = encoded(noise(), format);

        assertTrue(causeOf(Arrays.copyOf(file, file.length * 3 / 4)).contains("damaged"));
    }

    @Test
    void aChangedPaletteIsCaughtByItsChecksum() {
        byte[] file = new RawPng(1, 1, 8, 3).chunk("PLTE", "102030").withRow("00");
        file[41]++;

        assertTrue(causeOf(file).contains("checksum of its PLTE chunk"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void mutatedFilesGivePixelsOrACause(String format) throws IOException {
        byte[] sound = encoded(noise(), format);
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            byte[] file = sound.clone();
            file[random.nextInt(trial % 2 == 0 ? 60 : file.length)] ^= (byte) (1 << random.nextInt(3));
            try {
                assertTrue(decode(file).width() > 0);
            } catch (BadImageException e) {
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
            }
        }
    }

    private Pixels decode(byte[] file) throws BadImageException {
        return ImageDecoder.decode(file, notices::add);
    }

    private String causeOf(byte[] file) {
        return assertThrows(BadImageException.class, () -> decode(file)).getMessage();
    }

    private static String hex(Pixels pixels) {
        return HexFormat.of().formatHex(pixels.samples());
    }

    private static BufferedImage noise() {
        BufferedImage image = new BufferedImage(48, 48, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 48, 48, new Random(1).ints(48 * 48).toArray(), 0, 48);
        return image;
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, file));
        return file.toByteArray();
    }
}
