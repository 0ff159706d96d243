package org.packwright.solver.sheets;

import java.util.List;

/** Decides what a round is spent on. A lower cost gets most rounds; other tasks come less often as they fail. */
final class Agenda {
    enum Task {
        CONSTRUCT,
        LOWER_COST,
        ENLARGE_OFFCUT,
        SAVE_CUTS
    }

    private static final List<Task> SIDE_TASKS = List.of(Task.CONSTRUCT, Task.ENLARGE_OFFCUT, Task.SAVE_CUTS);
    private static final int SHORTEST_PAUSE = 4;

    private final long[] due = {0, 0, SHORTEST_PAUSE, SHORTEST_PAUSE + 1};
    private final int[] pauses = {0, 0, SHORTEST_PAUSE, SHORTEST_PAUSE};
    private long round;

    Task next() {
        round++;
        return SIDE_TASKS.stream()
                .filter(task -> due[task.ordinal()] < round)
                .findFirst()
                .orElse(Task.LOWER_COST);
    }

    void done(Task task, boolean improved, boolean cheaper) {
        int index = task.ordinal();
        int growth = task == Task.CONSTRUCT ? 2 * pauses[index] + 1 : 1 + pauses[index] / 8;
        pauses[index] = improved ? Math.min(pauses[index], SHORTEST_PAUSE) : Math.min(pauses[index] + growth, 1 << 20);
        due[index] = round + pauses[index];
        if (cheaper) {
            bringForward(Task.ENLARGE_OFFCUT);
        }
        if (improved && task != Task.SAVE_CUTS) {
            bringForward(Task.SAVE_CUTS);
        }
    }

    private void bringForward(Task task) {
        pauses[task.ordinal()] = SHORTEST_PAUSE;
        due[task.ordinal()] = Math.min(due[task.ordinal()], round + SHORTEST_PAUSE);
    }
}
