package org.seqbayes.core.analysis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Progress;
import org.seqbayes.core.Simulation;

/** How an analysis runs whatever it must simulate. Unless the replications are stated, it chooses them to suit its work. */
public final class SimulationOptions {
    /** The default seed, on every processor. */
    public static final SimulationOptions DEFAULT = new SimulationOptions(Simulation.of(2), false);

    private final Simulation settings;
    private final boolean sized;

    private SimulationOptions(Simulation settings, boolean sized) {
        this.settings = settings;
        this.sized = sized;
    }

    /** Returns these options with a number of replications, at least 2. */
    public SimulationOptions withReplications(long replications) {
        return new SimulationOptions(settings.withReplications(replications), true);
    }

    /** Returns these options with another seed. */
    public SimulationOptions withSeed(long seed) {
        return new SimulationOptions(settings.withSeed(seed), sized);
    }

    /** Returns these options with another number of threads, which changes no result. */
    public SimulationOptions withThreads(int threads) {
        return new SimulationOptions(settings.withThreads(threads), sized);
    }

    /** Returns these options with a listener that can also cancel. */
    public SimulationOptions withProgress(Progress progress) {
        return new SimulationOptions(settings.withProgress(progress), sized);
    }

    /** Returns whether the replications were stated, and so are not the analysis's to choose. */
    public boolean statesReplications() {
        return sized;
    }

    /** Returns the simulation, which has so many replications unless others were stated. */
    public Simulation simulation(long usualReplications) {
        return sized ? settings : settings.withReplications(usualReplications);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulationOptions that && settings.equals(that.settings) && sized == that.sized;
    }

    @Override
    public int hashCode() {
        return Objects.hash(settings, sized);
    }

    @Override
    public String toString() {
        return sized ? settings.toString() : "the usual replications with seed " + settings.seed();
    }
}
