package org.packwright.ui.editor.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.packwright.io.DecimalMark;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.ui.editor.form.Field;
import org.packwright.ui.editor.form.Form;

/** The choices that settle how a table is read, but for its columns. */
final class OptionsForm {
    private static final String DECIMAL = "decimal";
    private static final String ENCODING = "encoding";
    private static final String MATERIAL = "material";
    private static final String DETECT = "detect";
    private static final String ALL = "all materials";
    private static final List<String> ENCODINGS = List.of(
            DETECT,
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "ISO-8859-1",
            "KOI8-R");

    private final Form form;
    private List<String> materials = List.of();

    /** The listener is given the change to make to the options. */
    OptionsForm(Composite parent, Consumer<UnaryOperator<ImportOptions>> changed) {
        List<Field> fields = List.of(
                Field.choice(
                        DECIMAL,
                        "Decimal mark",
                        "Settles whether 1,200 is 1.2 or 1200.",
                        List.of(DETECT, "point", "comma")),
                Field.choice(ENCODING, "Encoding", "Try another if the names look garbled.", ENCODINGS),
                Field.choice(MATERIAL, "Material", "Keeps only the rows of one material.", List.of(ALL)));
        form = new Form(parent, fields, (key, text) -> changed.accept(options -> with(options, key, text)));
    }

    Composite control() {
        return form.control();
    }

    void show(Attempt<?> attempt) {
        List<String> found = attempt.result().map(Imported::materials).orElse(materials);
        if (!found.equals(materials)) {
            materials = found;
            form.setChoices(
                    MATERIAL, Stream.concat(Stream.of(ALL), found.stream()).toList());
        }
        boolean offersMaterials =
                materials.size() > 1 || !attempt.options().material().isEmpty();
        form.show(key -> text(attempt.options(), key), key -> offersMaterials || !key.equals(MATERIAL), List.of());
    }

    private static String text(ImportOptions options, String key) {
        return switch (key) {
            case DECIMAL -> Objects.toString(options.decimal(), DETECT).toLowerCase(Locale.ROOT);
            case ENCODING -> Objects.toString(options.encoding(), DETECT);
            default -> options.material().isEmpty() ? ALL : options.material();
        };
    }

    private static ImportOptions with(ImportOptions options, String key, String text) {
        return switch (key) {
            case DECIMAL ->
                options.withDecimal(text.equals(DETECT) ? null : DecimalMark.valueOf(text.toUpperCase(Locale.ROOT)));
            case ENCODING -> options.withEncoding(text.equals(DETECT) ? null : Charset.forName(text));
            default -> options.withMaterial(text.equals(ALL) ? "" : text);
        };
    }
}
