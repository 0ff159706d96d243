package org.packwright.ui.editor.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The draft in an editor. Every change to it is a named step that can be undone. For one thread only. */
public final class SetDocument {
    private static final int MOST_STEPS = 1000;

    /** Revisions number the states, so that the saved one is known again when undo or redo returns to it. */
    private record Step(String name, Change change, long fromRevision, long toRevision) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Draft draft = Draft.EMPTY;
    private Totals totals = Totals.NONE;
    private long newestRevision;
    private long revision;
    private long savedRevision;
    private boolean typing;

    public Draft draft() {
        return draft;
    }

    public Totals totals() {
        return totals;
    }

    /** The listener hears of every change to the draft or to the dirty mark. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Starts afresh from what was read, with nothing to undo. */
    public void reset(Draft read) {
        done.clear();
        undone.clear();
        typing = false;
        savedRevision = ++newestRevision;
        moveTo(read, Change.between(draft, read), savedRevision);
    }

    public void edit(String name, Draft changed) {
        typing = false;
        Change change = Change.between(draft, changed);
        if (!change.isEmpty()) {
            record(new Step(name, change, revision, ++newestRevision), changed, change);
        }
    }

    /** Like {@link #edit}, but the keys typed into one field, one after another, make a single step. */
    public void type(String name, Draft changed) {
        if (typing && isDirty() && undoName().equals(Optional.of(name))) {
            Step previous = done.pop();
            Change whole = Change.between(previous.change().reversed().applyTo(draft), changed);
            record(
                    new Step(name, whole, previous.fromRevision(), ++newestRevision),
                    changed,
                    Change.between(draft, changed));
        } else {
            edit(name, changed);
            typing = true;
        }
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    public void undo() {
        Step step = done.pop();
        undone.push(step);
        replay(step.change().reversed(), step.fromRevision());
    }

    public void redo() {
        Step step = undone.pop();
        done.push(step);
        replay(step.change(), step.toRevision());
    }

    public boolean isDirty() {
        return revision != savedRevision;
    }

    /** Names the present state for {@link #markSaved}: editing may go on while it is being written. */
    public long revision() {
        return revision;
    }

    public void markSaved(long written) {
        savedRevision = written;
        listeners.forEach(Runnable::run);
    }

    /** For a set that no file holds yet. */
    public void markUnsaved() {
        markSaved(-1);
    }

    /** Whether a draft has something to pack and no mistake. Quick at any size, if it differs little from this one. */
    public boolean canSolve(Draft changed) {
        Totals sums = totals.after(Splice.between(draft.pieces(), changed.pieces()));
        return sums.copies() > 0
                && sums.badRows() == 0
                && !sums.exceedsLimit()
                && (changed.hasValidStock() || !changed.usesStock())
                && changed.goal().errors().isEmpty()
                && changed.solverErrors().isEmpty();
    }

    private void record(Step step, Draft changed, Change change) {
        done.push(step);
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        moveTo(changed, change, step.toRevision());
    }

    private void replay(Change change, long target) {
        typing = false;
        moveTo(change.applyTo(draft), change, target);
    }

    private void moveTo(Draft changed, Change change, long target) {
        draft = changed;
        totals = totals.after(change.pieces());
        revision = target;
        listeners.forEach(Runnable::run);
    }
}
