package org.packwright.io.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode. A cut list has too few words for letter statistics to tell Western
 * from Cyrillic, so that is decided by shape: accented letters stand between ASCII ones, Cyrillic ones in runs.
 */
final class CodePages {
    private static final int SAMPLE = 1 << 14;
    private static final int FIRST_LETTER = 0xC0;

    /** The answers of the detector that hold on short texts. */
    private static final Set<String> RELIABLE = Set.of("SHIFT_JIS", "EUC-JP", "EUC-KR", "GB18030", "BIG5", "IBM866");

    private CodePages() {}

    static Charset guess(byte[] sample) {
        if (hasSigns(sample)) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(sample);
            detector.dataEnd();
            String detected = detector.getDetectedCharset();
            if (detected != null && RELIABLE.contains(detected) && Charset.isSupported(detected)) {
                return Charset.forName(detected);
            }
        }
        return Charset.forName(lettersStandInRuns(sample) ? "windows-1251" : "windows-1252");
    }

    /** Whether so many bytes are signs in both Windows code pages that the text is likely in neither. */
    private static boolean hasSigns(byte[] sample) {
        int signs = 0;
        int letters = 0;
        for (byte value : sample) {
            signs += value < 0 && !isHighLetter(value) ? 1 : 0;
            letters += isHighLetter(value) ? 1 : 0;
        }
        return signs >= 4 && 4 * signs > letters;
    }

    private static boolean lettersStandInRuns(byte[] sample) {
        int balance = 0;
        for (int i = 1; i < sample.length; i++) {
            byte left = sample[i - 1];
            byte right = sample[i];
            if (isHighLetter(left) && isHighLetter(right)) {
                balance++;
            } else if (isHighLetter(left) && isAsciiLetter(right) || isAsciiLetter(left) && isHighLetter(right)) {
                balance--;
            }
        }
        return balance > 0;
    }

    /** Starts just before the first byte outside ASCII. */
    static byte[] sample(Source source) throws IOException {
        try (InputStream in = new BufferedInputStream(source.bytes())) {
            for (byte[] block = in.readNBytes(SAMPLE); block.length > 0; block = in.readNBytes(SAMPLE)) {
                for (byte value : block) {
                    if (value < 0) {
                        ByteArrayOutputStream sample = new ByteArrayOutputStream();
                        sample.write(block);
                        sample.write(in.readNBytes(SAMPLE));
                        return sample.toByteArray();
                    }
                }
            }
            return new byte[0];
        }
    }

    private static boolean isHighLetter(byte value) {
        return Byte.toUnsignedInt(value) >= FIRST_LETTER;
    }

    private static boolean isAsciiLetter(byte value) {
        return value > 0 && Character.isLetter(value);
    }
}
