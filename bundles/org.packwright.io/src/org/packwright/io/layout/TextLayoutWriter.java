package org.packwright.io.layout;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Unit;
import org.packwright.model.Unplaced;
import org.packwright.model.text.Decimals;

/** Writes {@code x y width height} for each copy. All else is in comments, which other programs can skip. */
public final class TextLayoutWriter {
    private static final int EFFICIENCY_DECIMALS = 6;
    private static final int SECONDS_DECIMALS = 3;

    private TextLayoutWriter() {}

    public static void write(Layout layout, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        boolean several = layout.sheets().size() > 1;
        int number = 0;
        for (Sheet sheet : layout.sheets()) {
            if (several) {
                out.write("# sheet " + ++number + " " + text(sheet.size()) + "\n");
            }
            Size reach = writeCopies(layout, sheet, out);
            if (!several && !reach.equals(sheet.size())) {
                out.write("# size " + text(sheet.size()) + "\n");
            }
        }
        for (Unplaced unplaced : layout.unplaced()) {
            Size size = layout.problem().pieces().get(unplaced.piece()).size();
            out.write("# unplaced " + text(size) + " " + unplaced.copies() + " "
                    + unplaced.reason().description() + "\n");
        }
        if (layout.problem().unit() != Unit.NONE) {
            out.write("# unit " + layout.problem().unit().symbol() + "\n");
        }
        out.write("# efficiency " + roundedDown(layout.efficiency(), EFFICIENCY_DECIMALS) + "\n");
        out.write("# seconds " + roundedDown(layout.provenance().seconds(), SECONDS_DECIMALS) + "\n");
        out.flush();
    }

    /** Returns how far right and up the copies reach, which a reader takes for the size unless it is told another. */
    private static Size writeCopies(Layout layout, Sheet sheet, Writer out) throws IOException {
        List<Placement> placements = new ArrayList<>(sheet.placements());
        placements.sort(Comparator.comparingInt(Placement::piece));
        BigDecimal right = BigDecimal.ZERO;
        BigDecimal top = BigDecimal.ZERO;
        for (Placement placement : placements) {
            Size size = layout.sizeOf(placement);
            out.write(Decimals.format(placement.x()) + " " + Decimals.format(placement.y()) + " " + text(size) + "\n");
            right = right.max(placement.x().add(size.width()));
            top = top.max(placement.y().add(size.height()));
        }
        return new Size(right, top);
    }

    private static String text(Size size) {
        return Decimals.format(size.width()) + " " + Decimals.format(size.height());
    }

    private static String roundedDown(double value, int decimals) {
        return Decimals.format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.DOWN));
    }
}
