package org.packwright.io.layout;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.json.JsonInput;
import org.packwright.io.json.JsonOutput;
import org.packwright.io.json.ProblemJson;
import org.packwright.io.json.SettingsJson;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.Unplaced;

/** A {@code .pwlayout} file: the problem, where every copy lies, and how that was found. */
public final class JsonLayout {
    private static final int VERSION = 1;

    private JsonLayout() {}

    public static void write(Layout layout, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        JsonOutput.write(out, VERSION, layout, JsonLayout::writeLayout);
        out.flush();
    }

    public static Layout read(Source source) throws BadFileException {
        return Verdict.check(JsonInput.read(source, VERSION, JsonLayout::readLayout), source);
    }

    private static void writeLayout(JsonOutput out, Layout layout) throws IOException {
        out.decimal("efficiency", SearchJson.decimalOf(layout.efficiency()));
        out.object("search", layout.provenance(), SearchJson::write);
        SolverSettings settings = layout.provenance().settings();
        if (settings != null) {
            out.object("settings", settings, SettingsJson::write);
        }
        out.object("problem", layout.problem(), ProblemJson::write);
        out.list("sheets", layout.sheets(), SheetJson::write);
        out.rows("unplaced", layout.unplaced(), JsonLayout::writeUnplaced);
    }

    private static Layout readLayout(JsonInput in) throws IOException {
        Problem problem = null;
        SolverSettings settings = null;
        Provenance search = Provenance.UNKNOWN;
        List<Sheet> sheets = null;
        List<Unplaced> unplaced = List.of();
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "search" -> search = SearchJson.read(in);
                case "settings" -> settings = SettingsJson.read(in);
                case "problem" -> problem = ProblemJson.read(in);
                case "sheets" -> sheets = in.list(SheetJson::read);
                case "unplaced" -> unplaced = in.list(JsonLayout::readUnplaced);
                default -> in.skip();
            }
        }
        if (sheets == null) {
            throw new InvalidValueException("sheets", "is missing, so this is not a layout");
        }
        Provenance provenance = new Provenance(
                settings,
                search.seconds(),
                search.iterations(),
                search.stopReason(),
                search.efficiencyBound(),
                search.remarks());
        return new Layout(JsonInput.required("problem", problem), sheets, unplaced, provenance);
    }

    private static void writeUnplaced(JsonOutput out, Unplaced unplaced) throws IOException {
        out.number("piece", unplaced.piece());
        out.number("copies", unplaced.copies());
        out.text("reason", Keywords.of(unplaced.reason()));
    }

    private static Unplaced readUnplaced(JsonInput in) throws IOException {
        Integer piece = null;
        int copies = 1;
        Unplaced.Reason reason = null;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "piece" -> piece = in.integer();
                case "copies" -> copies = in.integer();
                case "reason" -> reason = Keywords.read(in, List.of(Unplaced.Reason.values()));
                default -> in.skip();
            }
        }
        return new Unplaced(JsonInput.required("piece", piece), copies, JsonInput.required("reason", reason));
    }
}
