package org.packwright.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.packwright.ui.Background;
import org.packwright.ui.Errors;
import org.packwright.ui.editor.document.SetDocument;

/** Mirrors a document in a file for as long as it is dirty. Only a crash leaves that file behind. */
public final class Journal {
    private static final long DELAY_MILLISECONDS = 500;

    /** A large set takes long to write, so it is written less often. */
    private static final int ROWS_PER_MILLISECOND = 25;

    private final Path file = JournalFolder.newFile();
    private final Job job = Job.createSystem("Keep unsaved edits", (ICoreRunnable) monitor -> flush());
    private volatile Optional<Unsaved> newest = Optional.empty();
    private boolean closed;
    private boolean failed;

    public Journal(SetDocument document, Supplier<Unsaved> state) {
        document.addListener(() -> {
            newest = document.isDirty() && !closed ? Optional.of(state.get()) : Optional.empty();
            if (newest.isEmpty()) {
                job.wakeUp();
            }
            job.schedule(newest.map(Journal::delay).orElse(0L));
        });
    }

    /** Writes without the usual delay, and calls back on the UI thread if that worked. */
    public void writeNow(Runnable written) {
        Background.run(job.getName(), this::flush, worked -> {
            if (worked) {
                written.run();
            }
        });
    }

    /** The editor is closing, so its edits were saved or given up. Returns once the file is gone. */
    public void close() {
        closed = true;
        newest = Optional.empty();
        job.cancel();
        flush();
    }

    private static long delay(Unsaved unsaved) {
        return DELAY_MILLISECONDS + unsaved.draft().pieces().size() / ROWS_PER_MILLISECOND;
    }

    private synchronized boolean flush() {
        Optional<Unsaved> state = newest;
        try {
            if (state.isPresent()) {
                UnsavedJson.write(state.get(), file);
            } else {
                Files.deleteIfExists(file);
            }
            return true;
        } catch (IOException e) {
            if (!failed) {
                Errors.log("Unsaved edits cannot be kept in " + file, e);
            }
            failed = true;
            return false;
        }
    }
}
