package org.packwright.io.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Limits;
import org.packwright.model.text.Decimals;

/**
 * Reads a versioned JSON file as a stream. An {@link InvalidValueException} thrown meanwhile, by this class or by the
 * model, becomes a fault with the line and the path of the place.
 */
public final class JsonInput {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_KEYS = 200;
    private static final int REMEMBERED_NUMBERS = 1 << 16;
    private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final JsonReader reader;
    private final Map<String, BigDecimal> numbers = new HashMap<>();
    private final List<List<String>> openKeys = new ArrayList<>();
    private final Set<String> unknownKeys = new LinkedHashSet<>();
    private String key = "the file";

    @FunctionalInterface
    public interface Parser<T> {
        T parse(JsonInput in) throws IOException;
    }

    private JsonInput(JsonReader reader) {
        this.reader = reader;
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(MAX_DEPTH);
    }

    /** Checks the version first, wherever it stands; the parser never sees that key. */
    public static <T> T read(Source source, int newestVersion, Parser<T> parser) throws BadFileException {
        run(source, in -> in.checkVersion(newestVersion));
        return run(source, in -> {
            T content = parser.parse(in);
            in.expect(JsonToken.END_DOCUMENT, "at its end");
            return content;
        });
    }

    public void beginObject() throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "an object in { }");
        reader.beginObject();
        openKeys.add(new ArrayList<>());
    }

    /** Moves to the next {@link #key()} whose value is not null, or else leaves the object and returns false. */
    public boolean nextKey() throws IOException {
        List<String> seen = openKeys.get(openKeys.size() - 1);
        while (reader.hasNext()) {
            key = reader.nextName();
            if (seen.contains(key) || seen.size() == MAX_KEYS) {
                throw new InvalidValueException(key, seen.contains(key) ? "is given twice" : "is one key too many");
            }
            seen.add(key);
            if (reader.peek() != JsonToken.NULL && !(openKeys.size() == 1 && key.equals("version"))) {
                return true;
            }
            reader.skipValue();
        }
        reader.endObject();
        openKeys.remove(openKeys.size() - 1);
        return false;
    }

    public String key() {
        return key;
    }

    public <T> List<T> list(Parser<T> element) throws IOException {
        String field = key;
        expect(JsonToken.BEGIN_ARRAY, "a list in [ ]");
        reader.beginArray();
        List<T> elements = new ArrayList<>();
        while (reader.hasNext()) {
            if (elements.size() == Limits.MAX_COPIES) {
                throw new InvalidValueException(field, "has more than the limit of " + Limits.MAX_COPIES + " entries");
            }
            key = "each entry of " + field;
            elements.add(element.parse(this));
        }
        reader.endArray();
        return elements;
    }

    /** A string, or a number or truth value as it is written. */
    public String text() throws IOException {
        if (reader.peek() == JsonToken.BOOLEAN) {
            return Boolean.toString(reader.nextBoolean());
        }
        if (reader.peek() != JsonToken.NUMBER) {
            expect(JsonToken.STRING, "a single value");
        }
        return reader.nextString();
    }

    /** Exact. Equal numbers share one object, which halves the memory of a large file. */
    public BigDecimal decimal() throws IOException {
        String text = text();
        BigDecimal number = numbers.get(text);
        if (number == null) {
            number = Decimals.parse(key, text);
            if (numbers.size() < REMEMBERED_NUMBERS) {
                numbers.put(text, number);
            }
        }
        return number;
    }

    public int integer() throws IOException {
        return Decimals.parseInt(key, text());
    }

    public long longInteger() throws IOException {
        return Decimals.parseLong(key, text());
    }

    public boolean flag() throws IOException {
        expect(JsonToken.BOOLEAN, "true or false");
        return reader.nextBoolean();
    }

    /** Passes over a value whose key is not known, and remembers the key. */
    public void skip() throws IOException {
        if (unknownKeys.size() < MAX_KEYS) {
            unknownKeys.add(key);
        }
        reader.skipValue();
    }

    public List<String> skippedKeys() {
        return List.copyOf(unknownKeys);
    }

    public static <T> @NonNull T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidValueException(field, "is missing");
        }
        return value;
    }

    private int checkVersion(int newest) throws IOException {
        beginObject();
        while (reader.hasNext()) {
            key = reader.nextName();
            if (key.equals("version")) {
                int version = integer();
                if (version > newest) {
                    throw new InvalidValueException(
                            key, version + " is from a newer Packwright; this one reads up to version " + newest);
                }
                if (version < 1) {
                    throw new InvalidValueException(key, "must be 1 or more, but is " + version);
                }
                return version;
            }
            reader.skipValue();
        }
        throw new InvalidValueException("version", "is missing, so this is not a file that Packwright saved");
    }

    private void expect(JsonToken token, String description) throws IOException {
        if (reader.peek() != token) {
            throw new InvalidValueException(key, "must be " + description);
        }
    }

    private static <T> T run(Source source, Parser<T> parser) throws BadFileException {
        try (JsonReader reader = new JsonReader(source.text())) {
            try {
                return parser.parse(new JsonInput(reader));
            } catch (InvalidValueException e) {
                String path = reader.getPreviousPath().replaceAll("^\\$\\.?|\\.$", "");
                throw source.fault(
                        place(reader, 1),
                        e.getMessage() + (path.contains(".") || path.contains("[") ? " (at " + path + ")" : ""));
            } catch (EOFException e) {
                throw source.fault(
                        place(reader, 1), source.head().isBlank() ? "is empty" : "ends too early: it is cut off");
            } catch (MalformedJsonException e) {
                boolean deep = String.valueOf(e.getMessage()).startsWith("Nesting limit");
                throw source.fault(
                        place(reader, 1),
                        deep
                                ? "is nested deeper than the limit of " + MAX_DEPTH + " levels"
                                : "is not valid JSON near column " + place(reader, 2));
            }
        } catch (IOException e) {
            throw source.fault(e);
        }
    }

    // Gson tells the line (1) and the column (2) only as text.
    private static int place(JsonReader reader, int part) {
        Matcher place = PLACE.matcher(reader.toString());
        return place.find() ? Integer.parseInt(place.group(part)) : 0;
    }
}
