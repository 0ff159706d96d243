package org.packwright.ui.editor.importing;

import java.util.List;

/** The import's messages name options of the command line. This points to their places in the workbench instead. */
final class Wording {
    private static final String IN_PREVIEW = "--(?:columns|decimal|encoding|material)";

    private Wording() {}

    static List<String> of(List<String> messages) {
        return messages.stream()
                .map(message -> message.contains(" --") ? of(message) : message)
                .toList();
    }

    private static String of(String message) {
        return message.replace("give --material one of", "pick one of")
                .replaceAll("give " + IN_PREVIEW + "(?: point| comma)?", "change it in the import's preview")
                .replaceAll("with " + IN_PREVIEW, "in the import's preview")
                .replaceAll(IN_PREVIEW, "the import's preview")
                .replace("give --unit", "choose the unit under Goal")
                .replaceAll("give (?=--(?:max-|strip-|sheet))", "set under Goal: ")
                .replaceAll("--(max|strip)-(width|height)", "$1 $2")
                .replace("--sheet", "a stock sheet of");
    }
}
