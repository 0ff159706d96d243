package org.packwright.io.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;

/** Solver settings as JSON, with a key for each {@link SolverOption} that is not left open. */
public final class SettingsJson {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

    private SettingsJson() {}

    public static void write(JsonOutput out, SolverSettings settings) throws IOException {
        for (SolverOption option : SolverOption.all()) {
            String text = option.printer().apply(settings);
            if (NUMBER.matcher(text).matches()) {
                out.decimal(option.key(), new BigDecimal(text));
            } else {
                out.textUnlessEmpty(option.key(), text);
            }
        }
    }

    public static SolverSettings read(JsonInput in) throws IOException {
        SettingsText texts = new SettingsText(Map.of());
        in.beginObject();
        while (in.nextKey()) {
            Optional<SolverOption> option = SolverOption.ofKey(in.key());
            if (option.isPresent()) {
                texts = texts.with(option.get(), in.text());
            } else {
                in.skip();
            }
        }
        return texts.toSettings();
    }
}
