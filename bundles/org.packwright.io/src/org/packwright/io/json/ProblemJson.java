package org.packwright.io.json;

import java.io.IOException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** A problem as JSON. An instance gathers its keys from an object that may have others too. */
public final class ProblemJson {
    private @Nullable List<Piece> pieces;
    private Problem frame = Problem.of(List.of());

    public static void write(JsonOutput out, Problem problem) throws IOException {
        out.textUnlessEmpty("unit", problem.unit().symbol());
        out.flag("rotate", problem.rotate());
        out.decimal("gap", problem.gap());
        out.decimal("margin", problem.margin());
        out.object("goal", problem.goal(), GoalJson::write);
        out.rows("pieces", problem.pieces(), PieceJson::write);
    }

    public static Problem read(JsonInput in) throws IOException {
        ProblemJson json = new ProblemJson();
        in.beginObject();
        while (in.nextKey()) {
            json.readKey(in);
        }
        return json.problem();
    }

    /** Reads the value of the current key, or skips it if it is not a problem's. */
    public void readKey(JsonInput in) throws IOException {
        switch (in.key()) {
            case "unit" -> frame = frame.withUnit(unit(in.text()));
            case "rotate" -> frame = frame.withRotate(in.flag());
            case "gap" -> frame = frame.withGap(in.decimal());
            case "margin" -> frame = frame.withMargin(in.decimal());
            case "goal" -> frame = frame.withGoal(GoalJson.read(in));
            case "pieces" -> pieces = in.list(PieceJson::read);
            default -> in.skip();
        }
    }

    public Problem problem() {
        return frame.withPieces(JsonInput.required("pieces", pieces));
    }

    private static Unit unit(String symbol) {
        return Unit.ofSymbol(symbol)
                .orElseThrow(() -> new InvalidValueException(
                        "unit", "must be mm, cm, m, in, ft or px, but is " + Decimals.quote(symbol)));
    }
}
