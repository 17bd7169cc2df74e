package org.seqbayes.selection.steering;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Population;
import org.seqbayes.core.distributions.Distributions;

/** Where a simulated group's results come from. */
@FunctionalInterface
public interface Truth {
    /** Draws the true means from what is believed at the start. */
    Truth BELIEVED = (start, group, random) -> start.posterior(group).drawPopulation(random);

    /** Returns one group's population, which draws from this generator. */
    Population population(Experiment start, int group, RandomGenerator random);

    /**
     * Returns stated true means.
     *
     * @param noise the standard deviation of a normal measurement, where the priors do not state one
     */
    static Truth of(List<Double> means, OptionalDouble noise) {
        record Stated(double mean, Distribution result, RandomGenerator random) implements Population {
            @Override
            public double next() {
                return result.draw(random);
            }
        }
        return (start, group, random) -> {
            double mean = means.get(group);
            return new Stated(
                    mean,
                    noise.isPresent()
                            ? Distributions.normal(mean, noise.getAsDouble())
                            : start.arm(group).prior().sampling(mean, 1),
                    random);
        };
    }
}
