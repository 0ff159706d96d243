package org.packwright.cli.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.BadFileException;
import org.packwright.io.StockList;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import picocli.CommandLine.Option;

/** The stock to cut from. Any stock that is given replaces all of the set's own. */
final class SheetOptions implements OptionGroup {
    @Option(
            names = "--sheet",
            paramLabel = "WxH[:COUNT]",
            description = {
                "A size of sheet; without a count, as many as needed. Repeatable. With all its parts:",
                "2440x1220:3:price=42.50:material=Oak"
            })
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--offcut",
            paramLabel = "WxH[:COUNT]",
            description = "Like --sheet, but owned already and so used first; without a count, one.")
    private List<String> offcuts = new ArrayList<>();

    @Option(names = "--stock", paramLabel = "FILE", description = "A table of sheets and offcuts.")
    private @Nullable Path stockFile;

    @Option(names = "--guillotine", negatable = true, description = "Only cuts from edge to edge, as on a panel saw.")
    private @Nullable Boolean guillotine;

    @Override
    public String heading() {
        return "Stock sheets";
    }

    Problem applyTo(Problem problem, InputOptions input) throws BadFileException {
        List<Stock> stock = new ArrayList<>();
        Path file = stockFile;
        BigDecimal margin = problem.margin();
        if (file != null) {
            StockList listed = input.readStock(file, problem.unit());
            stock.addAll(listed.stock());
            margin = Given.orElse(listed.trim(), margin);
        }
        sheets.forEach(text -> stock.add(StockArgument.sheet(text, problem.unit())));
        offcuts.forEach(text -> stock.add(StockArgument.offcut(text, problem.unit())));
        Goal.Sheets saved = problem.goal() instanceof Goal.Sheets goal ? goal : new Goal.Sheets(List.of(), false);
        if (goalOption().isEmpty() && !(problem.goal() instanceof Goal.Sheets)) {
            if (Boolean.TRUE.equals(guillotine)) {
                throw new UsageException("--guillotine needs sheets to cut: add --sheet WxH or --stock FILE");
            }
            return problem;
        }
        return problem.withMargin(margin)
                .withGoal(new Goal.Sheets(
                        goalOption().isPresent() ? stock : saved.stock(),
                        Given.orElse(guillotine, saved.guillotine())));
    }

    /** An option that was given and asks for sheets. */
    Optional<String> goalOption() {
        if (!sheets.isEmpty()) {
            return Optional.of("--sheet");
        }
        if (!offcuts.isEmpty()) {
            return Optional.of("--offcut");
        }
        return stockFile == null ? Optional.empty() : Optional.of("--stock");
    }

    List<String> lengths() {
        return Stream.concat(sheets.stream(), offcuts.stream())
                .map(StockArgument::sizeOf)
                .toList();
    }

    List<Path> files() {
        Path file = stockFile;
        return file == null ? List.of() : List.of(file);
    }
}
