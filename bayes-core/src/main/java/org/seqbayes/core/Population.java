package org.seqbayes.core;

import java.util.stream.DoubleStream;
import org.seqbayes.core.internal.Require;

/**
 * One simulated truth, from {@link Belief#drawPopulation}: a mean, whatever else the family leaves unknown, and the observations
 * that follow from them. It draws from the generator that made it, and belongs to one thread.
 */
public interface Population {
    /** Returns the true mean μ. */
    double mean();

    /** Draws one more observation. */
    double next();

    /** Draws this many more observations, 0 or more, in the detail that {@link Belief#observeAll} needs. */
    default Sample next(int size) {
        return Sample.of(DoubleStream.generate(this::next)
                .limit(Require.atLeast("size", size, 0))
                .toArray());
    }
}
