package org.packwright.io.sets;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.StockList;
import org.packwright.io.json.JsonInput;
import org.packwright.io.json.JsonOutput;
import org.packwright.io.json.ProblemJson;
import org.packwright.io.json.SettingsJson;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.io.text.Measure;
import org.packwright.io.text.Source;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Our own {@code .pwset}. A saved layout holds the same keys one level down, and so can be read as a set too. */
final class SavedSet implements SetReader, SetWriter {
    private static final int VERSION = 1;
    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?\\{");

    @Override
    public String extension() {
        return "pwset";
    }

    @Override
    public List<String> extensions() {
        return List.of(extension());
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        return source.extension().equals(extension())
                || JSON.matcher(source.head()).lookingAt();
    }

    @Override
    public PieceSet readSet(Reading reading) throws BadFileException {
        return JsonInput.read(reading.source(), VERSION, in -> read(in, reading));
    }

    @Override
    public StockList readStock(Reading reading, Unit unit) throws BadFileException {
        Problem problem = readSet(reading).problem();
        List<Stock> saved = problem.goal() instanceof Goal.Sheets sheets ? sheets.stock() : List.of();
        UnaryOperator<BigDecimal> convert = length -> new Measure(length, problem.unit()).in("the stock", unit);
        try {
            List<Stock> stock = saved.stream()
                    .map(sheet -> new Stock(
                            sheet.name(),
                            convert.apply(sheet.width()),
                            convert.apply(sheet.height()),
                            sheet.count(),
                            sheet.price(),
                            sheet.material(),
                            sheet.offcut()))
                    .toList();
            return new StockList(stock, problem.margin().signum() > 0 ? convert.apply(problem.margin()) : null);
        } catch (InvalidValueException e) {
            throw reading.source().fault(0, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Set<Feature> holds() {
        return Set.of(Feature.values());
    }

    @Override
    public void write(PieceSet set, Writer out) throws IOException {
        JsonOutput.write(out, VERSION, set, (json, content) -> {
            json.object("settings", content.settings(), SettingsJson::write);
            ProblemJson.write(json, content.problem());
        });
    }

    private static PieceSet read(JsonInput in, Reading reading) throws IOException {
        ProblemJson own = new ProblemJson();
        Problem ofLayout = null;
        SolverSettings settings = SolverSettings.DEFAULT;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "settings" -> settings = SettingsJson.read(in);
                case "problem" -> ofLayout = ProblemJson.read(in);
                default -> own.readKey(in);
            }
        }
        if (ofLayout != null) {
            return new PieceSet(ofLayout, settings);
        }
        for (String key : in.skippedKeys()) {
            reading.notice("The key " + Decimals.quote(key) + " is unknown and was ignored.");
        }
        Problem problem = own.problem();
        return new PieceSet(
                problem.unit() == Unit.NONE ? problem.withUnit(reading.options().unit()) : problem, settings);
    }
}
