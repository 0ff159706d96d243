package org.packwright.ui.sprites;

import java.io.File;
import java.util.EnumSet;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.write.AtlasFormat;

/** Asks where an atlas goes and in which formats, and objects at once to a choice that cannot be right. */
final class ExportDialog extends TitleAreaDialog {
    private final Atlas atlas;
    private final int roomToExtrude;
    private final ExportChoices choices;

    ExportDialog(Shell parent, Atlas atlas, int roomToExtrude, ExportChoices choices) {
        super(parent);
        this.atlas = atlas;
        this.roomToExtrude = roomToExtrude;
        this.choices = choices;
        setHelpAvailable(false);
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        getShell().setText(AtlasExport.TITLE);
        setTitle(atlas.summary());
        setMessage("The other files are written beside the image, under its name.");
        getButton(IDialogConstants.OK_ID).setText("Export");
        validate();
        return contents;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(12, 12)
                .spacing(8, 10)
                .applyTo(form);
        addImageRow(form);
        addFormatRow(form);
        addPrefixRow(form);
        addExtrudeRow(form);
        return area;
    }

    private void addImageRow(Composite form) {
        new Label(form, SWT.NONE).setText("&Image:");
        Text image = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(image);
        image.setText(choices.image());
        image.addModifyListener(event -> change(() -> choices.setImage(image.getText())));
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> browse().ifPresent(image::setText));
    }

    private void addFormatRow(Composite form) {
        Label label = new Label(form, SWT.NONE);
        label.setText("Describe it in:");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Composite boxes = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(boxes);
        GridLayoutFactory.fillDefaults().applyTo(boxes);
        for (AtlasFormat format : EnumSet.complementOf(EnumSet.of(AtlasFormat.PNG))) {
            String text = format.description() + " (." + format.extension() + ")";
            CheckBox.create(boxes, text, choices.has(format), wanted -> change(() -> choices.set(format, wanted)));
        }
    }

    private void addPrefixRow(Composite form) {
        new Label(form, SWT.NONE).setText("CSS class &prefix:");
        Text prefix = new Text(form, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .hint(convertWidthInCharsToPixels(20), SWT.DEFAULT)
                .applyTo(prefix);
        prefix.setText(choices.classPrefix());
        prefix.addModifyListener(event -> change(() -> choices.setClassPrefix(prefix.getText())));
    }

    private void addExtrudeRow(Composite form) {
        new Label(form, SWT.NONE).setText("&Extrude:");
        Composite row = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(row);
        Spinner extrude = new Spinner(row, SWT.BORDER);
        extrude.setMaximum(Math.max(1, roomToExtrude));
        extrude.setEnabled(roomToExtrude > 0);
        extrude.addModifyListener(event -> choices.setExtrude(extrude.getSelection()));
        new Label(row, SWT.NONE).setText("px; each needs 2 of gap and 1 of margin in the set");
    }

    /** The export asks before it replaces anything, so this dialog does not. */
    private Optional<String> browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setText(AtlasExport.TITLE);
        dialog.setFilterExtensions(new String[] {"*.png"});
        File current = new File(choices.image());
        dialog.setFilterPath(current.getParent());
        dialog.setFileName(current.getName());
        return Optional.ofNullable(dialog.open());
    }

    private void change(Runnable edit) {
        edit.run();
        validate();
    }

    private void validate() {
        Optional<String> objection = choices.objectionTo(atlas);
        setErrorMessage(objection.isPresent() ? objection.get() : null);
        getButton(IDialogConstants.OK_ID).setEnabled(objection.isEmpty());
    }
}
