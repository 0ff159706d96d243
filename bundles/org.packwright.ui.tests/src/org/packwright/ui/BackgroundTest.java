package org.packwright.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class BackgroundTest {
    @Test
    void cancelledWorkIsReportedInPlaceOfItsResult() {
        CompletableFuture<String> work = new CompletableFuture<>();
        List<String> heard = new ArrayList<>();
        Background.run("Reading", work::get, heard::add, heard::add);

        Job.getJobManager().cancel(Background.FAMILY);
        work.complete("result");
        Ui.waitUntil("something is heard", () -> !heard.isEmpty());

        assertEquals(List.of("Cancelled."), heard);
    }
}
