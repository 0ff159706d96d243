package org.packwright.ui.editor.document;

/** Sorts names as people do: without regard to case, and "shelf 2" before "shelf 10". */
final class NameOrder {
    private NameOrder() {}

    static int compare(String left, String right) {
        int inLeft = 0;
        int inRight = 0;
        while (inLeft < left.length() && inRight < right.length()) {
            int leftDigits = digitsAt(left, inLeft);
            int rightDigits = digitsAt(right, inRight);
            if (leftDigits > 0 && rightDigits > 0 && leftDigits != rightDigits) {
                return leftDigits - rightDigits;
            }
            int length = Math.max(1, Math.min(leftDigits, rightDigits));
            for (int step = 0; step < length; step++) {
                int difference =
                        Character.toLowerCase(left.charAt(inLeft++)) - Character.toLowerCase(right.charAt(inRight++));
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return left.length() - right.length();
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
