package org.packwright.ui.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.packwright.io.experiment.Abscissa;
import org.packwright.io.experiment.ResultsFormat;
import org.packwright.model.experiment.Results;
import org.packwright.ui.Background;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.StatusLine;

/** Asks for a file, and writes the report, the curves or the plot to it in the background. */
record ResultsExport(Results results, Abscissa abscissa) {
    private static final String TITLE = "Export Test Results";

    void start(Shell shell) {
        List<FileDialogs.Filter> filters = Stream.of(ResultsFormat.values())
                .map(format -> FileDialogs.Filter.ofFormat(format.description(), format.extension()))
                .toList();
        String name = FileDialogs.withoutExtension(results.experiment().title()) + "-test";
        FileDialogs.save(shell, TITLE, name, filters)
                .ifPresent(file -> Background.run(TITLE, () -> write(file), StatusLine::tell));
    }

    private String write(Path file) throws IOException {
        ResultsFormat.save(results, abscissa, file);
        return "Wrote " + file;
    }
}
