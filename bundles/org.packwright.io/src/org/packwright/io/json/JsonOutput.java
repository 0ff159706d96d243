package org.packwright.io.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/** Writes a versioned JSON file as a stream, indented. A key whose value is null is left out. */
public final class JsonOutput {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private final JsonWriter writer;

    /** Writes the keys of one object. */
    @FunctionalInterface
    public interface Printer<T> {
        void print(JsonOutput out, T value) throws IOException;
    }

    private JsonOutput(JsonWriter writer) {
        this.writer = writer;
        writer.setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** Leaves {@code out} open. */
    public static <T> void write(Writer out, int version, T content, Printer<T> printer) throws IOException {
        JsonWriter writer = new JsonWriter(out);
        JsonOutput json = new JsonOutput(writer);
        writer.beginObject();
        json.number("version", version);
        printer.print(json, content);
        writer.endObject();
        out.write('\n');
    }

    public <T> void object(String key, T value, Printer<T> printer) throws IOException {
        writer.name(key).beginObject();
        printer.print(this, value);
        writer.endObject();
    }

    /** A list of objects, each spread over lines. */
    public <T> void list(String key, List<T> values, Printer<T> printer) throws IOException {
        objects(key, values, printer, writer.getFormattingStyle());
    }

    /** A list of objects, each on one line. */
    public <T> void rows(String key, List<T> values, Printer<T> printer) throws IOException {
        objects(key, values, printer, ONE_LINE);
    }

    public void text(String key, String value) throws IOException {
        writer.name(key).value(value);
    }

    void textUnlessEmpty(String key, String value) throws IOException {
        if (!value.isEmpty()) {
            text(key, value);
        }
    }

    public void number(String key, long value) throws IOException {
        writer.name(key).value(value);
    }

    public void decimal(String key, @Nullable BigDecimal value) throws IOException {
        if (value != null) {
            writer.name(key).jsonValue(Decimals.format(value));
        }
    }

    public void flag(String key, boolean value) throws IOException {
        writer.name(key).value(value);
    }

    private <T> void objects(String key, List<T> values, Printer<T> printer, FormattingStyle inside)
            throws IOException {
        FormattingStyle outside = writer.getFormattingStyle();
        writer.name(key).beginArray();
        for (T value : values) {
            writer.beginObject().setFormattingStyle(inside);
            printer.print(this, value);
            writer.endObject().setFormattingStyle(outside);
        }
        writer.endArray();
    }
}
