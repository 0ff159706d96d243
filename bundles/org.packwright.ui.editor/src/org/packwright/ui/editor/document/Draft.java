package org.packwright.ui.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.SettingsText;
import org.packwright.solver.Solver;

/** One state of a set in the editor. Unlike a {@link PieceSet}, it may hold mistakes. */
public record Draft(List<Row<Piece>> pieces, List<Row<Stock>> stock, GoalText goal, SettingsText settings) {
    public static final Draft EMPTY = of(PieceSet.of(Problem.of(List.of())));

    public Draft {
        pieces = List.copyOf(pieces);
        stock = List.copyOf(stock);
    }

    public static Draft of(PieceSet set) {
        Problem problem = set.problem();
        List<Stock> stock = problem.goal() instanceof Goal.Sheets sheets ? sheets.stock() : List.of();
        return new Draft(
                Row.allOf(problem.pieces()), Row.allOf(stock), GoalText.of(problem), SettingsText.of(set.settings()));
    }

    public Draft withPieces(List<Row<Piece>> rows) {
        return new Draft(rows, stock, goal, settings);
    }

    public Draft withStock(List<Row<Stock>> rows) {
        return new Draft(pieces, rows, goal, settings);
    }

    public Draft withGoal(GoalText text) {
        return new Draft(pieces, stock, text, settings);
    }

    public Draft withSettings(SettingsText text) {
        return new Draft(pieces, stock, goal, text);
    }

    public Draft withMorePieces(List<Piece> more) {
        return withPieces(
                Stream.concat(pieces.stream(), more.stream().map(Row::of)).toList());
    }

    public Draft withMoreStock(List<Stock> more) {
        return withStock(
                Stream.concat(stock.stream(), more.stream().map(Row::of)).toList());
    }

    /** A set of bare numbers takes on the first unit that it meets; any other keeps its own. */
    public Draft adopting(Unit unit) {
        return goal.unit() == Unit.NONE ? withGoal(goal.with(GoalOption.UNIT, GoalText.label(unit))) : this;
    }

    public Draft withGoalKind(GoalKind kind) {
        return withGoal(goal.with(GoalOption.GOAL, kind.label()));
    }

    public boolean hasValidStock() {
        return !stock.isEmpty() && stock.stream().allMatch(Row::isValid);
    }

    public boolean usesStock() {
        return goal.kind() == GoalKind.SHEETS;
    }

    /**
     * The set without its {@link #mistakes()}: rows with a bad cell are left out, and invalid fields count as empty.
     *
     * @throws InvalidValueException if there are too many copies
     */
    public PieceSet toSet() {
        Problem problem = goal.toProblem(Row.validValues(stock)).withPieces(Row.validValues(pieces));
        return new PieceSet(problem, ObeyedSettings.lenient(settings));
    }

    /** Every bad cell and invalid field that matters for the goal and the algorithm, each with its place. */
    public List<String> mistakes() {
        List<String> mistakes = new ArrayList<>(badCells("Row ", TableKind.PIECES));
        if (usesStock()) {
            mistakes.addAll(badCells("Stock row ", TableKind.STOCK));
        }
        goal.errors().forEach(error -> mistakes.add("Goal: " + error.getMessage()));
        ObeyedSettings.errors(settings).forEach(error -> mistakes.add("Solver: " + error.getMessage()));
        return mistakes;
    }

    /** The errors of the solver's fields, with its refusal if the algorithm does not serve the goal. */
    public List<InvalidValueException> solverErrors() {
        List<InvalidValueException> errors = new ArrayList<>(ObeyedSettings.errors(settings));
        // Stand-ins for the tables keep this quick, and the solver from stopping at an empty one.
        Problem sample =
                goal.toProblem(List.of(TableKind.STOCK.template())).withPieces(List.of(TableKind.PIECES.template()));
        try {
            Solver.validate(sample, ObeyedSettings.lenient(settings));
        } catch (InvalidValueException e) {
            errors.add(e);
        }
        return errors;
    }

    private <T> List<String> badCells(String place, TableKind<T> kind) {
        List<String> reasons = new ArrayList<>();
        List<Row<T>> rows = kind.rows(this);
        for (int index = 0; index < rows.size(); index++) {
            Row<T> row = rows.get(index);
            if (!row.isValid()) {
                String prefix = place + (index + 1) + ": ";
                kind.attributes()
                        .forEach(attribute ->
                                row.badCell(attribute).ifPresent(cell -> reasons.add(prefix + cell.reason())));
            }
        }
        return reasons;
    }
}
