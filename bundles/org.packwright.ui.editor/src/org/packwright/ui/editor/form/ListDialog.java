package org.packwright.ui.editor.form;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A message over a list of any length, which scrolls and can be copied. */
public final class ListDialog extends MessageDialog {
    /** GTK complains of a scroll bar that is any shorter. */
    private static final int LEAST_LINES_IN_VIEW = 4;

    private static final int MOST_LINES_IN_VIEW = 10;

    private final List<String> lines;

    /** {@link #open()} returns the index of the button pressed, or -1. The first button is the default. */
    public ListDialog(Shell parent, String title, String message, int kind, List<String> lines, String... buttons) {
        super(parent, title, null, LegacyActionTools.escapeMnemonics(message), kind, 0, buttons);
        this.lines = lines;
    }

    public static void inform(Shell parent, String title, List<String> lines) {
        new ListDialog(parent, title, "Please note:", INFORMATION, lines, IDialogConstants.OK_LABEL).open();
    }

    @Override
    @NonNullByDefault({})
    protected Control createCustomArea(Composite parent) {
        Text list = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        list.setText(lines.stream().map(line -> "• " + line).collect(Collectors.joining("\n")));
        int width = convertWidthInCharsToPixels(64);
        int needed = list.computeSize(width, SWT.DEFAULT).y + list.getLineHeight();
        int height = Math.min(
                Math.max(needed, convertHeightInCharsToPixels(LEAST_LINES_IN_VIEW)),
                convertHeightInCharsToPixels(MOST_LINES_IN_VIEW));
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(list);
        return list;
    }

    @Override
    protected boolean customShouldTakeFocus() {
        return false;
    }
}
