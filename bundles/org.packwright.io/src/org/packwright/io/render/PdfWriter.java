package org.packwright.io.render;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.page.Page;
import org.packwright.io.picture.Printout;
import org.packwright.model.Layout;

/** Writes a layout as a PDF to print, with its font embedded. */
public final class PdfWriter {
    private PdfWriter() {}

    public static void write(Layout layout, OutputStream out) throws IOException {
        try (Typeface typeface = new Typeface();
                PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle("Packwright layout: " + LayoutSummary.extent(layout));
            document.getDocumentInformation().setCreator("Packwright");
            PDFont font = PDType0Font.load(document, typeface.font(), true);
            for (Page page : Printout.pages(layout)) {
                PDPage paper = new PDPage(new PDRectangle((float) page.width(), (float) page.height()));
                document.addPage(paper);
                try (PDPageContentStream content = new PDPageContentStream(document, paper)) {
                    new PdfCanvas(document, content, typeface, font).paint(page);
                }
            }
            document.save(out);
        }
    }
}
