package org.packwright.model;

/**
 * Copies of one piece that are on no sheet.
 *
 * @param piece an index into {@link Problem#pieces()}
 */
public record Unplaced(int piece, int copies, Reason reason) {

    /** Why there was no place. */
    public enum Reason {
        TOO_LARGE("too large for any sheet"),
        ROTATION_LOCKED("fits only if turned, and its rotation is locked"),
        TRIM("fits only without the trim"),
        NO_MATERIAL("no stock of its material"),
        OUT_OF_STOCK("out of stock; another sheet is needed");

        private final String description;

        Reason(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }
}
