package org.seqbayes.study;

import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.core.Progress;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Workers;

/** Where the settings of a study run. It changes no result. */
@FunctionalInterface
public interface Engine {
    /**
     * Finds {@link Outcome#of} for each setting, in any order, and hands each over as soon as it is known. Any thread may
     * hand one over. If the listener throws, the work ends with its exception.
     */
    void run(Job job, List<Setting> settings, Consumer<Outcome> listener);

    /** Returns the engine that runs so many settings at once in this process. */
    static Engine local(int threads) {
        Simulation.of(2).withThreads(threads); // refuses a number out of range
        return (job, settings, listener) -> Workers.forEach(
                settings.size(),
                threads,
                Progress.NONE::proceed,
                i -> listener.accept(Outcome.of(job, settings.get(i))));
    }
}
