package org.packwright.io.layout;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.packwright.io.json.JsonInput;
import org.packwright.io.json.JsonOutput;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;

/** A sheet and its placements as JSON. */
final class SheetJson {
    private SheetJson() {}

    static void write(JsonOutput out, Sheet sheet) throws IOException {
        out.decimal("width", sheet.size().width());
        out.decimal("height", sheet.size().height());
        if (sheet.stock() != Sheet.NO_STOCK) {
            out.number("stock", sheet.stock());
        }
        out.rows("placements", sheet.placements(), SheetJson::writePlacement);
    }

    static Sheet read(JsonInput in) throws IOException {
        BigDecimal width = null;
        BigDecimal height = null;
        int stock = Sheet.NO_STOCK;
        List<Placement> placements = null;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "width" -> width = Decimals.positive("width", in.decimal());
                case "height" -> height = Decimals.positive("height", in.decimal());
                case "stock" -> stock = in.integer();
                case "placements" -> placements = in.list(SheetJson::readPlacement);
                default -> in.skip();
            }
        }
        Size size = new Size(JsonInput.required("width", width), JsonInput.required("height", height));
        return new Sheet(size, stock, JsonInput.required("placements", placements));
    }

    private static void writePlacement(JsonOutput out, Placement placement) throws IOException {
        out.number("piece", placement.piece());
        out.decimal("x", placement.x());
        out.decimal("y", placement.y());
        if (placement.rotated()) {
            out.flag("rotated", true);
        }
    }

    private static Placement readPlacement(JsonInput in) throws IOException {
        Integer piece = null;
        BigDecimal x = null;
        BigDecimal y = null;
        boolean rotated = false;
        in.beginObject();
        while (in.nextKey()) {
            switch (in.key()) {
                case "piece" -> piece = in.integer();
                case "x" -> x = in.decimal();
                case "y" -> y = in.decimal();
                case "rotated" -> rotated = in.flag();
                default -> in.skip();
            }
        }
        return new Placement(
                JsonInput.required("piece", piece), JsonInput.required("x", x), JsonInput.required("y", y), rotated);
    }
}
