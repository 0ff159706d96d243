package org.packwright.io.table;

/** Counts the rows with a value in a worksheet's XML by the ends of their tags, many times faster than a parser. */
final class FilledRows {
    private static final int VALUE = 'v' << 8 | '>';
    private static final int INLINE_STRING = 'i' << 16 | 's' << 8 | '>';
    private static final int ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

    private int lastFourBytes;
    private boolean filled;
    private int count;

    void scan(byte[] bytes, int length) {
        int last = lastFourBytes;
        for (int i = 0; i < length; i++) {
            last = last << 8 | bytes[i] & 0xFF;
            if (last == ROW) {
                count += filled ? 1 : 0;
                filled = false;
            } else if ((last & 0xFFFF) == VALUE || (last & 0xFFFFFF) == INLINE_STRING) {
                filled = true;
            }
        }
        lastFourBytes = last;
    }

    int count() {
        return count;
    }
}
