package org.packwright.ui.experiment;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.packwright.model.GeneticSettings;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Experiment;
import org.packwright.ui.Icon;

/** The table of configurations, with the buttons that add, duplicate, edit and remove them. */
final class PresetList {
    private final Presets presets;
    private final Runnable changed;
    private final SeriesTable rows;
    private final Table table;
    private final Label details;
    private final Button add;
    private final Button duplicate;
    private final Button edit;
    private final Button remove;

    /** Fills the width of a parent that has a grid of two columns. */
    PresetList(Composite parent, Presets presets, Runnable changed) {
        this.presets = presets;
        this.changed = changed;
        rows = new SeriesTable(parent, SWT.BORDER);
        rows.addColumn("Configuration", SWT.LEFT, 150);
        rows.addColumn("Algorithm", SWT.LEFT, 90);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(rows.control());
        table = rows.table();
        table.addListener(SWT.Selection, event -> showSelection());
        table.addListener(SWT.DefaultSelection, event -> edit());
        details = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(details);
        Composite buttons = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
        add = Buttons.push(buttons, "&Add…", Icon.ADD, this::add);
        duplicate = Buttons.push(buttons, "&Duplicate…", Icon.DUPLICATE, this::duplicate);
        edit = Buttons.push(buttons, "Ed&it…", Icon.EDIT, this::edit);
        remove = Buttons.push(buttons, "Re&move", Icon.REMOVE, this::remove);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
        show(0);
    }

    void setFocus() {
        table.setFocus();
    }

    /** A new configuration starts with the limits of the last, since only equal limits compare fairly. */
    private void add() {
        List<Preset> all = presets.all();
        SolverSettings settings =
                all.isEmpty() ? Preset.FIRST_SETTINGS : all.get(all.size() - 1).settings();
        ask("Add Configuration", new Preset("", settings.withGenetic(GeneticSettings.DEFAULT)))
                .ifPresent(preset -> insert(all.size(), preset));
    }

    private void duplicate() {
        int row = table.getSelectionIndex();
        ask("Duplicate Configuration", presets.all().get(row)).ifPresent(preset -> insert(row + 1, preset));
    }

    private void edit() {
        int row = table.getSelectionIndex();
        if (row >= 0) {
            ask("Edit Configuration", presets.all().get(row)).ifPresent(preset -> {
                presets.remove(row);
                insert(row, preset);
            });
        }
    }

    private void remove() {
        int row = table.getSelectionIndex();
        presets.remove(row);
        show(Math.min(row, presets.all().size() - 1));
        changed.run();
    }

    private Optional<Preset> ask(String title, Preset preset) {
        return new PresetDialog(table.getShell(), title, preset).ask();
    }

    private void insert(int row, Preset preset) {
        presets.add(row, preset);
        show(row);
        changed.run();
    }

    private void show(int selectedRow) {
        rows.show(presets.all().stream()
                .map(preset -> List.of(preset.label(), preset.settings().algorithm()))
                .toList());
        table.setSelection(selectedRow);
        showSelection();
    }

    private void showSelection() {
        int row = table.getSelectionIndex();
        boolean room = table.getItemCount() < Experiment.MAX_CONFIGURATIONS;
        add.setEnabled(room);
        duplicate.setEnabled(room && row >= 0);
        edit.setEnabled(row >= 0);
        remove.setEnabled(row >= 0);
        details.setText(row < 0 ? "" : presets.all().get(row).details());
        details.requestLayout();
    }
}
