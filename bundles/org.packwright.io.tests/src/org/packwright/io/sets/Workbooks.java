package org.packwright.io.sets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the least that counts as an .xlsx file. */
final class Workbooks {
    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** A cell that starts with {@code <} is taken as its XML; style 1 is a date and style 2 appends " cm". */
    static String row(int number, String... cells) {
        StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            String content = cell.matches("[\\d.]+")
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            if (!cell.isEmpty()) {
                xml.append((cell.startsWith("<") ? cell : content)
                        .replace("<c", "<c r='" + (char) ('A' + i) + number + "'"));
            }
        }
        return xml + "</row>";
    }

    static byte[] of(String... sheets) throws IOException {
        return zip(parts(sheets));
    }

    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='Sheet" + i + "' sheetId='" + i + "' r:id='s" + i + "'/>");
            relations.append("<Relationship Id='s" + i + "' Type='" + RELATIONS + "/worksheet' Target='worksheets/sheet"
                    + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet " + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet " + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='0\" cm\"'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
