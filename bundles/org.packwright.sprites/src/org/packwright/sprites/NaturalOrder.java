package org.packwright.sprites;

/** Orders names as people number them: frame2 comes before frame10. Only equal names tie. */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String first, String second) {
        for (int index = 0; index < Math.min(first.length(), second.length()); index++) {
            int firstDigits = digitsAt(first, index);
            int secondDigits = digitsAt(second, index);
            if (firstDigits > 0 && secondDigits > 0 && firstDigits != secondDigits) {
                return firstDigits - secondDigits;
            }
            if (first.charAt(index) != second.charAt(index)) {
                return first.charAt(index) - second.charAt(index);
            }
        }
        return first.length() - second.length();
    }

    private static int digitsAt(String name, int start) {
        int end = start;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
