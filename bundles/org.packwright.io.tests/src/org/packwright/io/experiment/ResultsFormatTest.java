package org.packwright.io.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ResultsFormatTest {
    @Test
    void theReportHasTheStatisticsAndTheSettings() throws IOException {
        assertEquals("""
                Efficiency on set.txt, 2 runs of each configuration
                Cut short after 2 of 4 runs

                Configuration  Runs  Mean seconds  Mean iterations   Least    Mean    Best  Deviation  Target met
                hybrid            2         1.250                7  0.8000  0.8500  0.9000     0.0707      1 of 2
                idle              0             -                -       -       -       -          -           -

                hybrid
                  problem:  3 pieces, smallest box, no-rotate
                  settings: algorithm hybrid, target 0.9
                  seeds:    1 to 2

                idle
                  problem:  3 pieces, smallest box, rotate
                  settings: algorithm auto
                """, written(ResultsFormat.TXT, "hybrid"));
    }

    @Test
    void theCurvesHaveARowForEachImprovementAndEachEnd() throws IOException {
        List<String> rows = written(ResultsFormat.CSV, "=a,b").lines().toList();
        assertEquals("configuration,seed,iteration,seconds,efficiency", rows.get(0));
        assertEquals("\"'=a,b\",1,0,0.100000,0.600000", rows.get(1));
        assertEquals("\"'=a,b\",2,10,2.000000,0.800000", rows.get(6));
        assertEquals(7, rows.size());
    }

    @Test
    void thePlotIsWellFormedWhateverTheNames() throws Exception {
        byte[] svg = written(ResultsFormat.SVG, "<b>&%s\u0001é").getBytes(StandardCharsets.UTF_8);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        NodeList nodes = document.getElementsByTagName("text");
        List<String> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
        assertTrue(
                texts.containsAll(List.of("<b>&%s é", "idle", "Iteration", "Best fitness", "target 0.9")),
                texts::toString);
    }

    @Test
    void theExtensionPicksTheFormat() throws IOException {
        assertEquals(ResultsFormat.SVG, ResultsFormat.of(Path.of("PLOT.SVG")));
        assertThrows(IOException.class, () -> ResultsFormat.of(Path.of("plot.png")));
    }

    private static String written(ResultsFormat format, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(SampleResults.named(name), Abscissa.ITERATIONS, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
