package org.packwright.io.experiment;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.text.Extensions;
import org.packwright.model.experiment.Results;

/** The files that the results of an experiment can be written to. */
public enum ResultsFormat {
    TXT("Report"),
    CSV("Curves"),
    SVG("Plot");

    private final String description;

    ResultsFormat(String description) {
        this.description = description;
    }

    /** @throws IOException with a message fit to show, if the extension names no format */
    public static ResultsFormat of(Path file) throws IOException {
        for (ResultsFormat format : values()) {
            if (format.extension().equals(Extensions.of(file))) {
                return format;
            }
        }
        throw new IOException(file + ": the name must end in .txt (report), .csv (curves) or .svg (plot)");
    }

    public String description() {
        return description;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @param abscissa what runs along the x axis, if the file is a plot */
    public static void save(Results results, Abscissa abscissa, Path file) throws IOException {
        ResultsFormat format = of(file);
        AtomicFile.write(file, out -> format.write(results, abscissa, out));
    }

    public void write(Results results, Abscissa abscissa, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (this == CSV) {
            CurvesCsv.write(results, text);
        } else {
            text.write(this == TXT ? Report.text(results) : SvgPen.draw(Plot.of(results, abscissa)));
        }
        text.flush();
    }
}
