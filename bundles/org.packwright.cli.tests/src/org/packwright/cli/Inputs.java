package org.packwright.cli;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets that several tests solve. */
final class Inputs {
    /** They fill a box of area 12. */
    static final String THREE = "3 2\n3 1\n1 3\n";

    private Inputs() {}

    /** Too many odd sizes for any search to prove a layout optimal, so only a limit stops it. */
    static String endless(int pieces) {
        Random random = new Random(pieces);
        return IntStream.range(0, pieces)
                .mapToObj(piece -> random.nextInt(100, 1000) + " " + random.nextInt(100, 1000) + "\n")
                .collect(Collectors.joining());
    }
}
