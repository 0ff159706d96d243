package org.packwright.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.cli.terminal.Terminal;
import org.packwright.cli.terminal.UsageException;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Lengths;
import org.packwright.model.Goal;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import org.packwright.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Every option of {@code solve} that changes the problem or the settings of the set that was read. */
public final class SetOptions {
    private static final int MOST_NAMED = 4;

    @Mixin
    private PlacementOptions placement = new PlacementOptions();

    @Mixin
    private BoxOptions box = new BoxOptions();

    @Mixin
    private SheetOptions sheets = new SheetOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    /**
     * Returns a set that the solver accepts, or throws an error that names the option at fault.
     *
     * @param input reads the stock file, if one is given
     */
    public PieceSet applyTo(PieceSet set, InputOptions input) throws BadFileException {
        Optional<String> boxOption = box.goalOption();
        Optional<String> sheetOption = sheets.goalOption();
        if (boxOption.isPresent() && sheetOption.isPresent()) {
            throw BoxOptions.conflict(sheetOption.get(), boxOption.get());
        }
        // Placement comes last, since --trim overrides what a stock file says.
        Problem problem = placement.applyTo(sheets.applyTo(box.applyTo(withUnit(set.problem(), input)), input));
        SolverSettings settings = solver.applyTo(set.settings());
        Solver.validate(problem, settings);
        return new PieceSet(problem, settings);
    }

    /**
     * A copy in which some options have other values.
     *
     * @param values by option name without the dashes; a switch takes {@code true} or {@code false}
     */
    public SetOptions with(Map<String, String> values) {
        SetOptions copy = new SetOptions();
        CommandLine parser =
                new CommandLine(CommandSpec.create().addMixin("set", CommandSpec.forAnnotatedObject(copy)));
        List<String> arguments = new ArrayList<>();
        values.forEach((name, value) -> {
            if (spec.findOption("--" + name) == null) {
                throw new UsageException("--" + name + " is not an option that can be varied");
            }
            arguments.add("--" + name + "=" + value);
        });
        ParseResult changed = parser.setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
        for (OptionSpec option : copy.spec.options()) {
            if (!changed.hasMatchedOption(option)) {
                option.setValue(spec.findOption(option.longestName()).<@Nullable Object>getValue());
            }
        }
        return copy;
    }

    /** A set of bare numbers takes on the first unit among the options, so that 3mm and 2x1m keep their ratio. */
    private Problem withUnit(Problem problem, InputOptions input) {
        List<@Nullable String> lengths = new ArrayList<>(placement.lengths());
        lengths.addAll(box.lengths());
        lengths.addAll(sheets.lengths());
        for (String length : lengths) {
            if (problem.unit() == Unit.NONE && length != null && Lengths.unitOf(length) != Unit.NONE) {
                Unit unit = Lengths.unitOf(length);
                input.tell(
                        "the pieces have no unit, and are taken to be in " + unit.symbol() + "; --unit says otherwise");
                return problem.withUnit(unit);
            }
        }
        return problem;
    }

    /** The files that these options read, which no output may replace. */
    public List<Path> files() {
        return sheets.files();
    }

    /** Tells of what the user may not have meant: options without effect, or several materials in one box. */
    public void noticeOddities(PieceSet set, Terminal terminal) {
        solver.noticeIdle(set.settings(), terminal);
        if (set.problem().goal() instanceof Goal.Sheets) {
            return;
        }
        Set<String> materials = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        set.problem().pieces().forEach(piece -> materials.add(piece.material()));
        materials.remove("");
        if (materials.size() > 1) {
            String named =
                    materials.stream().limit(MOST_NAMED).map(Decimals::quote).collect(Collectors.joining(", "));
            terminal.notice(materials.size() + " materials are packed together (" + named
                    + (materials.size() > MOST_NAMED ? ", ..." : "")
                    + "); --material NAME picks one, and --sheet WxH keeps them apart");
        }
    }
}
