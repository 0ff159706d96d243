package org.packwright.ui.editor.saving;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.packwright.ui.editor.form.ListDialog;

/** Asks before something is lost, with one way to go on regardless and one to avoid the loss. */
record Question(String message, List<String> details, String avoid, String goOn) {
    enum Answer {
        AVOID,
        GO_ON,
        CANCEL
    }

    static Question aboutLosses(SavePlan plan) {
        String message = "A Packwright set (.pwset) keeps everything. Saving to " + plan.fileName() + " would lose:";
        return new Question(message, plan.losses(), "Save &As…", "Save A&nyway");
    }

    static Question aboutMistakes(SavePlan plan) {
        String message = "These rows and fields cannot be written to " + plan.fileName() + ":";
        return new Question(message, plan.mistakes(), "&Keep Editing", "Save &Without Them");
    }

    static Question aboutChangeOnDisk(SavePlan plan, boolean changed) {
        String message = plan.fileName() + " has been changed on disk since it was read. Overwriting it would lose:";
        List<String> details = changed ? List.of("the changes made there") : List.of();
        return new Question(message, details, "Save &As…", "&Overwrite");
    }

    /** Without details there is nothing to lose, and so nothing to ask. */
    Answer ask(Shell shell, String title) {
        if (details.isEmpty()) {
            return Answer.GO_ON;
        }
        return switch (new ListDialog(shell, title, message, MessageDialog.WARNING, details, avoid, goOn, "Cancel")
                .open()) {
            case 0 -> Answer.AVOID;
            case 1 -> Answer.GO_ON;
            default -> Answer.CANCEL;
        };
    }
}
