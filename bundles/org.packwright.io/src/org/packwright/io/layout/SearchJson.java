package org.packwright.io.layout;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.packwright.io.json.JsonInput;
import org.packwright.io.json.JsonOutput;
import org.packwright.model.Limits;
import org.packwright.model.Provenance;
import org.packwright.model.StopReason;
import org.packwright.model.text.Decimals;

/** A {@link Provenance} as JSON, but for its settings: those stand at the top of the file, as they do in a set. */
final class SearchJson {
    private SearchJson() {}

    static void write(JsonOutput out, Provenance search) throws IOException {
        out.text("stopped", Keywords.of(search.stopReason()));
        out.decimal("seconds", decimalOf(search.seconds()));
        out.number("iterations", search.iterations());
        out.decimal("efficiency-bound", decimalOf(search.efficiencyBound()));
        if (!search.remarks().isEmpty()) {
            out.rows("remarks", search.remarks(), (row, remark) -> row.text("text", remark));
        }
    }

    static Provenance read(JsonInput in) throws IOException {
        StopReason stopped = StopReason.UNKNOWN;
        double seconds = 0;
        long iterations = 0;
        double bound = 1;
        List<String> remarks = List.of();
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "stopped" -> stopped = Keywords.read(in, List.of(StopReason.values()));
                case "seconds" ->
                    seconds = Decimals.notNegative("seconds", in.decimal()).doubleValue();
                case "iterations" -> iterations = in.longInteger();
                case "efficiency-bound" ->
                    bound = Decimals.notNegative("efficiency-bound", in.decimal())
                            .doubleValue();
                case "remarks" -> remarks = in.list(SearchJson::readRemark);
                default -> in.skip();
            }
        }
        return new Provenance(null, seconds, iterations, stopped, bound, remarks);
    }

    /** With no more decimals than can be read back. */
    static BigDecimal decimalOf(double value) {
        return BigDecimal.valueOf(value).setScale(Limits.MAX_DECIMALS, RoundingMode.HALF_UP);
    }

    private static String readRemark(JsonInput in) throws IOException {
        String text = null;
        in.beginObject();
        while (in.nextKey()) {
            if (in.key().equals("text")) {
                text = in.text();
            } else {
                in.skip();
            }
        }
        return JsonInput.required("text", text);
    }
}
