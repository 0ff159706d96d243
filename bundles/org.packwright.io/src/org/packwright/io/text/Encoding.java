package org.packwright.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;

/** The encoding of a text: as marked, else as declared, else UTF-8 if all of it is valid, else a guessed code page. */
record Encoding(Charset charset, boolean guessed) {
    private static final int SAMPLE = 512;
    private static final int BUFFER = 1 << 16;
    private static final char REPLACEMENT = '\uFFFD';
    private static final String XML_PROLOG = "<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)";

    static Encoding of(Source source, @Nullable Charset declared) throws IOException, BadFileException {
        byte[] start = source.firstBytes(SAMPLE);
        Charset certain = marked(start);
        if (certain == null) {
            certain = declared != null ? declared : unmarkedUtf16(source, start);
        }
        Charset charset = certain == null ? StandardCharsets.UTF_8 : certain;
        if (isValid(source, charset)) {
            return new Encoding(charset, false);
        }
        Encoding legacy = certain == null ? legacy(source, start) : null;
        if (legacy == null) {
            throw source.fault(
                    firstBadLine(source, charset),
                    "is not valid " + charset.name() + "; save it as UTF-8, or name its encoding with --encoding");
        }
        return legacy;
    }

    /** Null for UTF-8 with a stray byte, all of whose other letters a code page would garble. */
    private static @Nullable Encoding legacy(Source source, byte[] start) throws IOException {
        Matcher prolog = Pattern.compile(XML_PROLOG).matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (prolog.lookingAt() && Charset.isSupported(prolog.group(1))) {
            return new Encoding(Charset.forName(prolog.group(1)), false);
        }
        byte[] sample = CodePages.sample(source);
        int[] decoded = new String(sample, StandardCharsets.UTF_8)
                .chars()
                .filter(character -> character > Byte.MAX_VALUE)
                .toArray();
        long invalid = IntStream.of(decoded)
                .filter(character -> character == REPLACEMENT)
                .count();
        return 3 * invalid < decoded.length ? null : new Encoding(CodePages.guess(sample), true);
    }

    private static @Nullable Charset marked(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return mark.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
    }

    // Digits and separators have a zero high byte in UTF-16, and no other text has zero bytes at all.
    private static @Nullable Charset unmarkedUtf16(Source source, byte[] start) throws BadFileException {
        int[] zerosByParity = new int[2];
        for (int i = 0; i < start.length; i++) {
            zerosByParity[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zerosByParity[0], zerosByParity[1]);
        int least = Math.min(zerosByParity[0], zerosByParity[1]);
        if (most == 0) {
            return null;
        }
        if (most < start.length / 16 || least > most / 8) {
            throw source.fault(
                    0, "holds zero bytes, so it is not a text file, nor in any other format that can be read");
        }
        return zerosByParity[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean isValid(Source source, Charset charset) throws IOException {
        return decode(source, charset, chunk -> {});
    }

    private static int firstBadLine(Source source, Charset charset) throws IOException {
        int[] line = {1};
        decode(
                source,
                charset,
                chunk -> line[0] += (int) chunk.chars().filter(c -> c == '\n').count());
        return line[0];
    }

    /** Hands over the text up to the first invalid byte, and tells whether that was all of it. */
    private static boolean decode(Source source, Charset charset, Consumer<CharBuffer> chunks) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
        try (InputStream in = source.bytes()) {
            int read = 0;
            while (read >= 0) {
                read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
                CoderResult result = decoder.decode(bytes, chars.clear(), read < 0);
                chunks.accept(chars.flip());
                if (result.isError()) {
                    return false;
                }
                bytes.compact();
            }
        }
        return true;
    }
}
