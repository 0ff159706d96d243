package org.packwright.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.ui.FileDialogs.Filter;

class FileDialogsTest {
    private static final List<Filter> FILTERS =
            List.of(Filter.of("Print", "pdf"), Filter.of("Drawing", "svg"), Filter.of("Picture", "png"));

    @ParameterizedTest
    @CsvSource({
        "plan, 1, plan.svg",
        "plan.pdf, 1, plan.svg",
        "plan.PNG, 0, plan.PNG",
        "plan.png, 1, plan.png",
        "plan 1.5, 0, plan 1.5.pdf"
    })
    void aTypedExtensionWinsOverTheFilterAndTheFilterOverTheSuggestion(String name, int filter, String expected) {
        assertEquals(expected, FileDialogs.withExtension(name, FILTERS, filter));
    }
}
