package org.seqbayes.core;

import java.util.random.RandomGenerator;

/**
 * A population of any belief, by the chain rule: each observation is drawn given the true mean and the observations before it. That
 * is the same as drawing the family's other unknowns first, and needs no knowledge of them.
 */
final class ConditionalPopulation implements Population {
    private final RandomGenerator random;
    private final double mean;

    private Belief belief;
    private Distribution observation;

    ConditionalPopulation(Belief belief, double mean, RandomGenerator random) {
        this.random = random;
        this.belief = belief;
        this.mean = mean;

        observation = belief.sampling(mean, 1);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double next() {
        double value = observation.draw(random);
        belief = belief.observe(value);
        observation = belief.sampling(mean, 1);
        return value;
    }
}
