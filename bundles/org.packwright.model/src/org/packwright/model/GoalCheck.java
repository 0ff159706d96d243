package org.packwright.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/** Verifies that a layout's sheets are ones that its goal allows. */
final class GoalCheck {
    private final Layout layout;
    private final Consumer<String> report;

    private GoalCheck(Layout layout, Consumer<String> report) {
        this.layout = layout;
        this.report = report;
    }

    static void check(Layout layout, Consumer<String> report) {
        GoalCheck check = new GoalCheck(layout, report);
        Goal goal = layout.problem().goal();
        if (goal instanceof Goal.Sheets sheets) {
            check.checkStock(sheets.stock());
        } else if (layout.sheets().size() != 1 || !layout.isComplete()) {
            report.accept("a box or a strip must be one sheet that holds every piece");
        } else if (goal instanceof Goal.Strip strip) {
            check.checkStrip(strip, layout.sheets().get(0).size());
        } else if (goal instanceof Goal.Box box) {
            check.checkBox(box, layout.sheets().get(0).size());
        }
    }

    private void checkStrip(Goal.Strip strip, Size size) {
        if (size.width().compareTo(strip.width()) != 0) {
            report.accept("the strip " + size + " is not " + Decimals.format(strip.width()) + " wide");
        }
    }

    private void checkBox(Goal.Box box, Size size) {
        String subject = "the box " + size;
        checkLimit(size.width(), box.maxWidth(), subject + " is wider than ");
        checkLimit(size.height(), box.maxHeight(), subject + " is taller than ");
        BigDecimal aspect = box.maxAspect();
        BigDecimal shorter = size.width().min(size.height());
        if (aspect != null && size.width().max(size.height()).compareTo(shorter.multiply(aspect)) > 0) {
            report.accept(subject + " has an aspect ratio over " + Decimals.format(aspect));
        }
        if (box.square() && size.width().compareTo(size.height()) != 0) {
            report.accept(subject + " is not square");
        }
        if (box.powerOfTwo() && !(isPowerOfTwo(size.width()) && isPowerOfTwo(size.height()))) {
            report.accept(subject + " has a side that is not a power of two");
        }
    }

    private void checkLimit(BigDecimal side, @Nullable BigDecimal limit, String fault) {
        if (limit != null && side.compareTo(limit) > 0) {
            report.accept(fault + Decimals.format(limit));
        }
    }

    private static boolean isPowerOfTwo(BigDecimal side) {
        return side.signum() > 0 && side.scale() == 0 && side.toBigInteger().bitCount() == 1;
    }

    private void checkStock(List<Stock> stock) {
        int[] used = new int[stock.size()];
        for (int index = 0; index < layout.sheets().size(); index++) {
            Sheet sheet = layout.sheets().get(index);
            String subject = "sheet " + (index + 1);
            if (sheet.stock() < 0
                    || sheet.stock() >= used.length
                    || !stock.get(sheet.stock()).size().equals(sheet.size())) {
                report.accept(subject + " (" + sheet.size() + ") is not in the stock");
                continue;
            }
            Stock source = stock.get(sheet.stock());
            Integer count = source.count();
            used[sheet.stock()]++;
            if (count != null && used[sheet.stock()] > count) {
                report.accept(subject + " is one more than the " + count + " of " + sheet.size() + " in stock");
            }
            checkMaterial(sheet, source, subject);
        }
    }

    private void checkMaterial(Sheet sheet, Stock source, String subject) {
        List<Piece> pieces = sheet.placements().stream().map(layout::pieceOf).toList();
        if (!pieces.stream()
                .allMatch(
                        piece -> piece.material().equalsIgnoreCase(pieces.get(0).material()))) {
            report.accept(subject + " mixes materials");
        } else if (!pieces.stream().allMatch(source::suits)) {
            report.accept(subject + " is " + source.material() + ", but holds "
                    + pieces.get(0).material());
        }
    }
}
