package org.seqbayes.core.support;

import java.util.function.IntConsumer;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Workers;

/** Runs work on a simulation's threads, with its progress and cancellation. */
public final class Parallel {
    private Parallel() {}

    /** Runs tasks 0 to {@code tasks - 1}, started in that order, and rethrows the first failure once all have stopped. */
    public static void forEach(int tasks, Simulation settings, IntConsumer task) {
        Workers.forEach(tasks, settings.threads(), settings.progress()::proceed, task);
    }

    /** Reports progress from a loop that is not parallel, and throws if the work is cancelled. */
    public static void checkpoint(Simulation settings, long done, long total) {
        Workers.checkpoint(settings.progress()::proceed, done, total);
    }
}
