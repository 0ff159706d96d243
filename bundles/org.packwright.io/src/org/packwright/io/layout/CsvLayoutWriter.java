package org.packwright.io.layout;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.text.Csv;
import org.packwright.io.text.TextCells;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Size;
import org.packwright.model.Unplaced;
import org.packwright.model.text.Decimals;

/** Writes a row for each copy, in the order of the set. */
public final class CsvLayoutWriter {
    static final List<String> HEADER =
            List.of("name", "sheet", "sheet_width", "sheet_height", "x", "y", "width", "height", "rotated");

    /** A copy without a placement is unplaced. */
    private record Copy(int piece, int sheet, @Nullable Placement placement) {}

    private CsvLayoutWriter() {}

    public static void write(Layout layout, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Csv csv = new Csv(out);
        csv.row(HEADER.toArray(String[]::new));
        for (Copy copy : copiesOf(layout)) {
            csv.row(cellsOf(layout, copy));
        }
        out.flush();
    }

    private static List<Copy> copiesOf(Layout layout) {
        List<Copy> copies = new ArrayList<>();
        for (int sheet = 0; sheet < layout.sheets().size(); sheet++) {
            for (Placement placement : layout.sheets().get(sheet).placements()) {
                copies.add(new Copy(placement.piece(), sheet, placement));
            }
        }
        for (Unplaced unplaced : layout.unplaced()) {
            copies.addAll(Collections.nCopies(unplaced.copies(), new Copy(unplaced.piece(), 0, null)));
        }
        copies.sort(Comparator.comparingInt(Copy::piece));
        return copies;
    }

    private static String[] cellsOf(Layout layout, Copy copy) {
        Piece piece = layout.problem().pieces().get(copy.piece());
        String name = TextCells.guard(piece.name());
        String width = Decimals.format(piece.width());
        String height = Decimals.format(piece.height());
        Placement placement = copy.placement();
        if (placement == null) {
            return new String[] {name, "", "", "", "", "", width, height, "false"};
        }
        Size sheet = layout.sheets().get(copy.sheet()).size();
        return new String[] {
            name,
            Integer.toString(copy.sheet() + 1),
            Decimals.format(sheet.width()),
            Decimals.format(sheet.height()),
            Decimals.format(placement.x()),
            Decimals.format(placement.y()),
            placement.rotated() ? height : width,
            placement.rotated() ? width : height,
            Boolean.toString(placement.rotated())
        };
    }
}
