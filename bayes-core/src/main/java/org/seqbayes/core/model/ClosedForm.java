package org.seqbayes.core.model;

import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;

/** A belief about the mean of a one-parameter exponential family, whose conjugate prior and law of the sum are standard distributions. */
public interface ClosedForm extends Belief, BeliefModel {
    @Override
    default Belief belief() {
        return this;
    }

    @Override
    default boolean has(Capability capability) {
        return capability != Capability.EXPONENTIAL_LIFETIMES;
    }

    @Override
    default Population drawPopulation(double mean, RandomGenerator random) {
        record Known(Belief belief, double mean, Distribution one, RandomGenerator random) implements Population {
            @Override
            public double next() {
                return one.draw(random);
            }

            @Override
            public Sample next(int size) {
                return size > 0
                        ? Sample.of(
                                new Statistic(size, belief.sampling(mean, size).draw(random)))
                        : Population.super.next(size);
            }
        }
        return new Known(this, mean, sampling(mean, 1), random);
    }
}
