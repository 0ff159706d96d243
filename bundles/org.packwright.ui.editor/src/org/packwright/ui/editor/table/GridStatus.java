package org.packwright.ui.editor.table;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.packwright.io.display.Measures;
import org.packwright.model.Limits;
import org.packwright.ui.Icon;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.TableKind;
import org.packwright.ui.editor.document.Totals;
import org.packwright.ui.editor.form.Tones;

/** The line under a grid: its totals, or what is wrong with the cursor's cell, and a link to the next bad cell. */
public final class GridStatus {
    private final GridModel<?> model;
    private final CLabel summary;
    private final Link next;

    private GridStatus(Composite parent, Grid<?> grid) {
        model = grid.model();
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 8, 0, 0)
                .applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        summary = new CLabel(line, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(summary);
        next = new Link(line, SWT.NONE);
        Tones.fill(line, grid.control().getBackground());
        next.setToolTipText("Go to the next bad cell");
        next.addListener(SWT.Selection, event -> grid.selectNextBadCell());
    }

    public static void create(Composite parent, Grid<?> grid) {
        GridStatus status = new GridStatus(parent, grid);
        grid.model().document().addListener(status::update);
        grid.model().onSelection(status::update);
    }

    private void update() {
        if (summary.isDisposed()) {
            return;
        }
        Optional<String> mistake = model.mistake(model.range().cursor()).or(this::mistakeOfTable);
        summary.setText(LegacyActionTools.escapeMnemonics(
                mistake.map(GridStatus::sentence).orElseGet(this::totals)));
        summary.setImage(mistake.isPresent() ? Icon.ERROR.image() : null);
        long badRows = isStock()
                ? draft().stock().stream().filter(row -> !row.isValid()).count()
                : model.document().totals().badRows();
        String link = badRows == 0 ? "" : "<a>" + Measures.count(badRows, "bad row") + "</a>";
        if (!link.equals(next.getText())) {
            next.setText(link);
            next.requestLayout();
        }
        next.setVisible(badRows > 0);
    }

    private Optional<String> mistakeOfTable() {
        if (isStock()) {
            return model.rowCount() == 0
                    ? Optional.of("type, paste or import at least one size of sheet")
                    : Optional.empty();
        }
        Totals totals = model.document().totals();
        return totals.exceedsLimit()
                ? Optional.of(
                        String.format(Locale.ROOT, "%,d pieces: the limit is %,d", totals.copies(), Limits.MAX_COPIES))
                : Optional.empty();
    }

    private String totals() {
        String shown =
                model.lastLine() < model.rowCount() ? String.format(Locale.ROOT, "%,d of ", model.lastLine()) : "";
        String rows = shown + Measures.count(model.rowCount(), "row");
        if (isStock()) {
            return rows;
        }
        if (model.rowCount() == 0) {
            return "Type a width and a height, or paste from a spreadsheet";
        }
        Totals totals = model.document().totals();
        String area = new Measures(draft().goal().unit()).area(totals.area());
        return rows + "  ·  " + Measures.count(totals.copies(), "piece") + "  ·  area " + area;
    }

    private boolean isStock() {
        return TableKind.STOCK.title().equals(model.kind().title());
    }

    private Draft draft() {
        return model.document().draft();
    }

    private static String sentence(String cause) {
        return cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1);
    }
}
