package org.packwright.ui.sprites;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.packwright.io.Fault;
import org.packwright.io.display.Measures;
import org.packwright.sprites.input.Findings;
import org.packwright.ui.SetEditor;

/** Tells what was read and what was not, and asks whether to crop the images and where to put them. */
final class ImportDialog extends Dialog {
    private static final int WIDTH_IN_CHARACTERS = 80;
    private static final int REPORT_LINES = 6;

    private final int images;
    private final Findings findings;
    private final Optional<SetEditor> active;
    private boolean crop;
    private boolean add;

    /** The active editor is given only if images can join its set. */
    ImportDialog(Shell parent, int images, Findings findings, Optional<SetEditor> active) {
        super(parent);
        this.images = images;
        this.findings = findings;
        this.active = active;
        add = active.isPresent();
    }

    boolean crops() {
        return crop;
    }

    /** Whether the images join the active set. */
    boolean adds() {
        return add;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(ImageImport.TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        int unreadable = findings.faults().size();
        new Label(area, SWT.NONE)
                .setText(Measures.count(images, "image") + " read."
                        + (unreadable == 0 ? "" : " " + Measures.count(unreadable, "file") + " will be left out:"));
        addReport(area);
        CheckBox.create(area, "&Crop transparent borders, and keep their offsets", crop, value -> crop = value);
        active.ifPresent(editor -> CheckBox.create(
                area,
                "&Add to " + LegacyActionTools.escapeMnemonics(editor.getTitle()) + " instead of making a new set",
                add,
                value -> add = value));
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Import", true).setFocus();
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private void addReport(Composite area) {
        List<String> lines = Stream.concat(findings.faults().stream().map(Fault::toString), findings.notices().stream())
                .toList();
        if (!lines.isEmpty()) {
            Text report = new Text(area, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
            report.setText(String.join("\n", lines));
            GridDataFactory.fillDefaults()
                    .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(REPORT_LINES))
                    .applyTo(report);
        }
    }
}
