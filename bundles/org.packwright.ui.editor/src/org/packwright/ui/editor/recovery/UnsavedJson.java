package org.packwright.ui.editor.recovery;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.io.BadFileException;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.json.JsonInput;
import org.packwright.io.json.JsonOutput;
import org.packwright.io.json.PieceJson;
import org.packwright.io.json.StockJson;
import org.packwright.io.text.Source;
import org.packwright.model.text.Decimals;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.GoalOption;
import org.packwright.ui.editor.document.GoalText;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.document.TableKind;
import org.packwright.ui.editor.saving.FileStamp;
import org.packwright.ui.editor.saving.KnownFile;

/** The journal's file. Unlike a set file it holds mistakes, and the fields of goals that are not chosen. */
final class UnsavedJson {
    private static final int VERSION = 1;

    private String name = "";
    private Optional<KnownFile> file = Optional.empty();
    private Draft draft = Draft.EMPTY;

    private UnsavedJson() {}

    static void write(Unsaved unsaved, Path journal) throws IOException {
        Files.createDirectories(journal.getParent());
        AtomicFile.write(journal, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            JsonOutput.write(out, VERSION, unsaved, UnsavedJson::print);
            out.flush();
        });
    }

    static Unsaved read(Path journal) throws BadFileException {
        try (Source source = Source.of(journal)) {
            return JsonInput.read(source, VERSION, in -> new UnsavedJson().parse(in));
        }
    }

    private static void print(JsonOutput out, Unsaved unsaved) throws IOException {
        Draft draft = unsaved.draft();
        out.text("name", unsaved.name());
        if (unsaved.file().isPresent()) {
            out.object("file", unsaved.file().get(), UnsavedJson::printFile);
        }
        out.object("goal", draft.goal().texts(), (json, texts) -> printTexts(json, texts, GoalOption::key));
        out.object("settings", draft.settings().texts(), (json, texts) -> printTexts(json, texts, SolverOption::key));
        out.rows("stock", draft.stock(), (json, row) -> printRow(json, row, StockJson::write));
        out.rows("pieces", draft.pieces(), (json, row) -> printRow(json, row, PieceJson::write));
    }

    private static void printFile(JsonOutput out, KnownFile file) throws IOException {
        out.text("path", file.path().toString());
        out.number("size", file.stamp().size());
        out.number("modified", file.stamp().modifiedMicros());
        out.flag("foreign", file.foreign());
    }

    private static <K> void printTexts(JsonOutput out, Map<K, String> texts, Function<K, String> key)
            throws IOException {
        for (Map.Entry<K, String> entry : texts.entrySet()) {
            out.text(key.apply(entry.getKey()), entry.getValue());
        }
    }

    private static <T> void printRow(JsonOutput out, Row<T> row, JsonOutput.Printer<T> printer) throws IOException {
        out.object("value", row.value(), printer);
        for (Map.Entry<Attribute<T>, Row.BadCell> cell : row.badCells().entrySet()) {
            out.text(cell.getKey().title(), cell.getValue().typed());
        }
    }

    private Unsaved parse(JsonInput in) throws IOException {
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "name" -> name = in.text();
                case "file" -> file = Optional.of(parseFile(parseTexts(in)));
                case "goal" ->
                    draft = draft.withGoal(new GoalText(rekeyed(parseTexts(in), GoalOption.values(), GoalOption::key)));
                case "settings" ->
                    draft = draft.withSettings(new SettingsText(rekeyed(
                            parseTexts(in), SolverOption.all().toArray(SolverOption[]::new), SolverOption::key)));
                case "stock" ->
                    draft = draft.withStock(in.list(row -> parseRow(row, TableKind.STOCK, StockJson::read)));
                case "pieces" ->
                    draft = draft.withPieces(in.list(row -> parseRow(row, TableKind.PIECES, PieceJson::read)));
                default -> in.skip();
            }
        }
        return new Unsaved(name, file, draft);
    }

    private static KnownFile parseFile(Map<String, String> texts) {
        FileStamp stamp = new FileStamp(
                Decimals.parseLong("size", texts.getOrDefault("size", "")),
                Decimals.parseLong("modified", texts.getOrDefault("modified", "")));
        return new KnownFile(
                Path.of(texts.getOrDefault("path", "")), stamp, Boolean.parseBoolean(texts.get("foreign")));
    }

    private static Map<String, String> parseTexts(JsonInput in) throws IOException {
        Map<String, String> texts = new HashMap<>();
        in.beginObject();
        while (in.nextKey()) {
            texts.put(in.key(), in.text());
        }
        return texts;
    }

    private static <K> Map<K, String> rekeyed(Map<String, String> texts, K[] options, Function<K, String> key) {
        return Stream.of(options)
                .filter(option -> texts.containsKey(key.apply(option)))
                .collect(Collectors.toMap(option -> option, option -> texts.getOrDefault(key.apply(option), "")));
    }

    private <T> Row<T> parseRow(JsonInput in, TableKind<T> kind, JsonInput.Parser<T> parser) throws IOException {
        Row<T> row = Row.of(kind.template());
        in.beginObject();
        while (in.nextKey()) {
            String title = in.key();
            Optional<Attribute<T>> attribute = kind.attributes().stream()
                    .filter(candidate -> candidate.title().equals(title))
                    .findFirst();
            row = attribute.isPresent()
                    ? row.with(attribute.get(), in.text(), draft.goal().unit())
                    : Row.of(parser.parse(in));
        }
        return row;
    }
}
