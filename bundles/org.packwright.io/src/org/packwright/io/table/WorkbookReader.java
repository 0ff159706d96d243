package org.packwright.io.table;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Source;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Excel's {@code .xlsx}. The first visible sheet that has a header is read, or else the first that has sizes. */
public final class WorkbookReader extends TableReader {
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    @Override
    public List<String> extensions() {
        return List.of("xlsx");
    }

    @Override
    public boolean accepts(Source source) throws IOException {
        return List.of(ZIP, OLD_OFFICE).contains(signature(source));
    }

    @Override
    Table table(Reading reading) throws IOException, BadFileException {
        Source source = reading.source();
        if (signature(source).equals(OLD_OFFICE)) {
            throw source.fault(0, "is an old .xls workbook, or has a password; save it as .xlsx or CSV without one");
        }
        ZipCheck.check(source);
        List<SheetGrid> sheets = SheetGrid.visibleSheets(source);
        SheetGrid best = null;
        int bestFit = -1;
        for (SheetGrid sheet : sheets) {
            List<Row> sample = sheet.sample();
            int fit = (sample.stream().anyMatch(Row::hasSides) ? 2 : 0)
                    + (sample.stream().anyMatch(Headers::isHeader) ? 1 : 0);
            if (fit > bestFit) {
                best = sheet;
                bestFit = fit;
            }
        }
        if (best == null) {
            throw source.fault(0, "has no visible sheet");
        }
        if (sheets.size() > 1) {
            reading.notice("Of the " + sheets.size() + " sheets in the workbook, only " + Decimals.quote(best.name())
                    + " was read.");
        }
        return Tables.recognise(best, Unit.NONE, reading);
    }

    private static String signature(Source source) throws IOException {
        return HexFormat.of().formatHex(source.firstBytes(ZIP.length() / 2));
    }
}
