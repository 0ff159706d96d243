package org.packwright.io.table;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.DecimalMark;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Numerals;
import org.packwright.model.text.Decimals;

/** Settles whether {@code 1,200} is above a thousand or below two, from the other numbers of its table. */
final class MarkEvidence {
    private boolean pointProven;
    private boolean commaProven;
    private boolean hundredsSeen;
    private @Nullable Doubt withPoint;
    private @Nullable Doubt withComma;

    private record Doubt(int line, String number) {}

    void add(int line, String number) {
        boolean comma = number.indexOf(',') >= 0;
        if (!comma && number.indexOf('.') < 0) {
            hundredsSeen |= number.length() >= 3 && number.indexOf('/') < 0;
        } else if (comma || !pointProven || withPoint == null) {
            addMarked(new Doubt(line, number), comma);
        }
    }

    DecimalMark settle(Separator separator, Reading reading) {
        DecimalMark given = reading.options().decimal();
        if (given != null) {
            return given;
        }
        boolean proven = pointProven != commaProven;
        boolean comma = proven ? commaProven : likelyComma(separator);
        Doubt grouped = comma ? withPoint : withComma;
        Doubt decimal = comma ? withComma : withPoint;
        if (grouped != null) {
            tell(grouped, grouped.number().replaceAll("[.,]", ""), comma, reading);
        } else if (decimal != null && !proven && (comma || !isUsualPoint(decimal, separator))) {
            tell(decimal, Decimals.format(new BigDecimal(decimal.number().replace(',', '.'))), comma, reading);
        }
        return comma ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private void addMarked(Doubt number, boolean comma) {
        if (!Numerals.isAmbiguous(number.number())) {
            DecimalMark proven = Numerals.provenMark(number.number());
            pointProven |= proven == DecimalMark.POINT;
            commaProven |= proven == DecimalMark.COMMA;
        } else if (comma && withComma == null) {
            withComma = number;
        } else if (!comma && withPoint == null) {
            withPoint = number;
        }
    }

    /** Among sizes in the hundreds, 1200 is likelier than 1.2. Semicolons come from places with decimal commas. */
    private boolean likelyComma(Separator separator) {
        if (withComma != null && withPoint != null) {
            return separator == Separator.SEMICOLON;
        }
        if (withComma != null) {
            return !hundredsSeen && separator != Separator.COMMA;
        }
        return withPoint != null && hundredsSeen && separator == Separator.SEMICOLON;
    }

    /** Plain text and comma-separated files have decimal points, and programs write no zeros at their end. */
    private static boolean isUsualPoint(Doubt number, Separator separator) {
        return separator != Separator.SEMICOLON && !number.number().endsWith("0");
    }

    private static void tell(Doubt doubt, String value, boolean comma, Reading reading) {
        reading.guess(doubt.number() + " on line " + doubt.line() + " was read as " + value
                + ", and so were all numbers like it. If that is wrong, give --decimal "
                + (comma ? "point." : "comma."));
    }
}
