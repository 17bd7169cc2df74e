package org.seqbayes.core;

import java.util.random.RandomGenerator;
import org.seqbayes.core.internal.BuiltIn;

/**
 * A population of any belief, by the chain rule: each observation is drawn given the true mean and the observations before it. That
 * is the same as drawing the family's other unknowns first, and needs no knowledge of them.
 */
final class ConditionalPopulation implements Population {
    private final RandomGenerator random;
    private final double mean;
    private final boolean onlyMeanIsUnknown;
    private Belief belief;
    private Distribution observation;

    ConditionalPopulation(Belief belief, double mean, RandomGenerator random) {
        this.random = random;
        this.belief = belief;
        this.mean = mean;
        onlyMeanIsUnknown = belief.family() instanceof BuiltIn known && known.isOneParameterConjugate();
        observation = belief.sampling(mean, 1);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double next() {
        double value = observation.draw(random);
        if (!onlyMeanIsUnknown) {
            belief = belief.observe(value);
            observation = belief.sampling(mean, 1);
        }
        return value;
    }

    @Override
    public Sample next(int size) {
        if (onlyMeanIsUnknown && size > 0) {
            return Sample.of(new Statistic(size, belief.sampling(mean, size).draw(random)));
        }
        return Population.super.next(size);
    }
}
