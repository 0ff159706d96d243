package org.packwright.ui.experiment;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.packwright.io.display.Measures;
import org.packwright.io.experiment.Abscissa;
import org.packwright.io.experiment.Plot;
import org.packwright.io.experiment.Statistic;
import org.packwright.model.Layout;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.ui.Editors;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.Icon;

/** A line on how far the experiment has come, the plot, and the table under it. */
final class ResultsPanel {
    private static final int[] HEIGHTS = {76, 24};

    private final IWorkbenchPage page;
    private final Label status;
    private final Button export;
    private final PlotCanvas canvas;
    private final SeriesTable statistics;
    private final Label footnote;
    private Abscissa abscissa = Abscissa.ITERATIONS;
    private @Nullable Results results;

    ResultsPanel(Composite parent, IWorkbenchPage page) {
        this.page = page;
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 0, 4)
                .spacing(0, 0)
                .applyTo(parent);
        Composite header = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(header);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(10, 6)
                .spacing(10, 0)
                .applyTo(header);
        status = new Label(header, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);
        new Label(header, SWT.NONE).setText("Plot against");
        addChoice(header, "Iterations", Abscissa.ITERATIONS);
        addChoice(header, "Seconds", Abscissa.SECONDS);
        export = Buttons.push(header, "E&xport…", Icon.EXPORT, this::export);
        export.setToolTipText("Save the report, the curves or the plot.");
        export.setEnabled(false);
        GridDataFactory.swtDefaults().applyTo(export);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        canvas = new PlotCanvas(sash);
        statistics = createTable(sash);
        sash.setWeights(HEIGHTS);
        footnote = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(10, 4)
                .hint(0, SWT.DEFAULT)
                .applyTo(footnote);
    }

    void setFocus() {
        statistics.table().setFocus();
    }

    void show(Results latest, int jobState) {
        status.setText(
                LegacyActionTools.escapeMnemonics(latest.experiment().title() + ": " + progress(latest, jobState)));
        if (latest == results) {
            return;
        }
        results = latest;
        replot();
        statistics.show(latest.outcomes().stream().map(ResultsPanel::cells).toList());
        export.setEnabled(latest.finishedRuns() > 0);
        String note = LegacyActionTools.escapeMnemonics(footnote(latest));
        if (!note.equals(footnote.getText())) {
            footnote.setText(note);
            footnote.requestLayout();
        }
    }

    private void addChoice(Composite parent, String text, Abscissa choice) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(text);
        button.setSelection(choice == abscissa);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                abscissa = choice;
                replot();
            }
        });
    }

    private SeriesTable createTable(Composite parent) {
        SeriesTable table = new SeriesTable(parent, SWT.NONE);
        table.addColumn("Configuration", SWT.LEFT, 140);
        for (Statistic statistic : Statistic.values()) {
            int headingWidth = FigureUtilities.getTextWidth(
                    statistic.heading(), JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            table.addColumn(statistic.heading(), SWT.RIGHT, Math.max(58, headingWidth + 12));
        }
        table.table()
                .addListener(
                        SWT.DefaultSelection, event -> openBest(table.table().getSelectionIndex()));
        return table;
    }

    private void replot() {
        Results shown = results;
        if (shown != null) {
            canvas.show(Plot.of(shown, abscissa));
        }
    }

    private void openBest(int row) {
        Results shown = results;
        if (shown == null || row < 0) {
            return;
        }
        Outcome outcome = shown.outcomes().get(row);
        Layout best = outcome.best();
        if (best != null) {
            String set = FileDialogs.withoutExtension(shown.experiment().title());
            Editors.openLayout(page, set + " by " + outcome.configuration().name(), best);
        }
    }

    private void export() {
        new ResultsExport(Objects.requireNonNull(results), abscissa).start(export.getShell());
    }

    private static List<String> cells(Outcome outcome) {
        return Stream.concat(
                        Stream.of(outcome.configuration().name()),
                        Stream.of(Statistic.values()).map(statistic -> statistic.of(outcome)))
                .toList();
    }

    private static String progress(Results results, int jobState) {
        int total = results.experiment().totalRuns();
        if (results.isComplete()) {
            return Measures.count(total, "run") + " finished";
        }
        return switch (jobState) {
            case Job.RUNNING -> "run " + (results.finishedRuns() + 1) + " of " + total;
            case Job.NONE -> "stopped after " + results.finishedRuns() + " of " + Measures.count(total, "run");
            default -> "waiting for other runs";
        };
    }

    private static String footnote(Results results) {
        return results.outcomes().stream()
                .filter(outcome -> !outcome.trouble().isEmpty())
                .map(outcome -> outcome.configuration().name() + ": "
                        + outcome.trouble().lines().limit(2).map(String::strip).collect(Collectors.joining(" ")))
                .findFirst()
                .orElse(results.finishedRuns() == 0 ? "" : "Double-click a row to open its best layout.");
    }
}
