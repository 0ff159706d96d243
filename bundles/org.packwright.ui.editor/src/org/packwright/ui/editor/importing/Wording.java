package org.packwright.ui.editor.importing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some of the import's messages end with a remedy that names an option of the command line. This puts the workbench's
 * own remedy in its place, and leaves the rest alone, since that may quote the user's text.
 */
final class Wording {
    private record Remedy(Pattern onCommandLine, String inWorkbench) {
        Remedy(String ending, String inWorkbench) {
            this(Pattern.compile(ending + "(?=\\.?$)"), inWorkbench);
        }
    }

    private static final List<Remedy> REMEDIES = List.of(
            new Remedy("give --(columns|encoding|decimal \\w+)", "change it in the import's preview"),
            new Remedy("with --(columns|encoding)", "in the import's preview"),
            new Remedy("give --material one of (.+)", "pick one of $1"),
            new Remedy("give --unit", "choose the unit under Goal"),
            new Remedy("give --max-width (\\S+) --max-height (\\S+?)", "set Max width to $1 and Max height to $2"),
            new Remedy(
                    "give --sheet (\\S+)x(\\S+) or --strip-width (\\S+?)",
                    "choose stock sheets of $1 x $2, or a strip $3 wide"),
            new Remedy("give --sheet (\\S+)x(\\S+?)", "choose stock sheets of $1 x $2"),
            new Remedy("give --strip-width (\\S+?)", "choose a strip $1 wide"));

    private Wording() {}

    static List<String> of(List<String> messages) {
        return messages.stream()
                .map(message -> message.contains(" --") ? of(message) : message)
                .toList();
    }

    private static String of(String message) {
        for (Remedy remedy : REMEDIES) {
            Matcher ending = remedy.onCommandLine().matcher(message);
            if (ending.find()) {
                return ending.replaceFirst(remedy.inWorkbench());
            }
        }
        return message;
    }
}
