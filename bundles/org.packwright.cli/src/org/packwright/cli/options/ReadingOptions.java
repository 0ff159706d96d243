package org.packwright.cli.options;

import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.Column;
import org.packwright.io.DecimalMark;
import org.packwright.io.ImportOptions;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import picocli.CommandLine.Option;

/** What a file may leave unclear. */
final class ReadingOptions implements OptionGroup {
    @Option(names = "--material", paramLabel = "NAME", description = "Take only the pieces of this material.")
    private @Nullable String material;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            completionCandidates = ColumnKeys.class,
            description = "What each column of a table holds, such as name,width,height,quantity. Choose from:"
                    + " ${COMPLETION-CANDIDATES}.")
    private @Nullable String columns;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The sign before the decimals: point or comma.")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of bare numbers, to which other lengths are converted: mm, cm, m, in, ft or px.")
    private @Nullable String unit;

    static final class ColumnKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Column.values()).map(Column::key).iterator();
        }
    }

    @Override
    public String heading() {
        return "Reading";
    }

    ImportOptions forPieces() {
        ImportOptions options = forStock();
        options = with(options, columns, ImportOptions::withColumns);
        options = with(options, material, ImportOptions::withMaterial);
        return with(options, unit, (others, symbol) -> others.withUnit(unitOf(symbol)));
    }

    /** A stock file is likely to come from the same program as the pieces, but it has columns of its own. */
    ImportOptions forStock() {
        ImportOptions options =
                with(ImportOptions.DEFAULT, decimal, (others, mark) -> others.withDecimal(markOf(mark)));
        return with(options, encoding, (others, name) -> others.withEncoding(charsetOf(name)));
    }

    private static ImportOptions with(
            ImportOptions options, @Nullable String given, BiFunction<ImportOptions, String, ImportOptions> change) {
        return given == null ? options : change.apply(options, given);
    }

    private static DecimalMark markOf(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw new UsageException("--decimal must be point or comma, but is " + Decimals.quote(text));
        };
    }

    private static Charset charsetOf(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UsageException(
                    "--encoding must be a character set such as UTF-8 or windows-1251, but is " + Decimals.quote(name));
        }
    }

    private static Unit unitOf(String symbol) {
        return Unit.ofSymbol(symbol)
                .orElseThrow(() ->
                        new UsageException("--unit must be mm, cm, m, in, ft or px, but is " + Decimals.quote(symbol)));
    }
}
