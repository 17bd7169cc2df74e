package org.seqbayes.selection.simulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.selection.experiment.Experiment;

/**
 * Stated true means, shuffled in each replication.
 *
 * @param noise the standard deviation of a normal measurement, where the priors do not state one
 * @param amongAll whether any group may get any mean, or only that of a group with the same prior, data and cost
 */
record StatedTruth(List<Double> means, OptionalDouble noise, boolean amongAll) implements Truth {
    /** The stream for what concerns all groups; the design draws its lots from number −1. */
    static final int SHARED = -2;

    private record Measured(double mean, double noise, RandomGenerator random) implements Population {
        @Override
        public double next() {
            return mean + noise * random.nextGaussian();
        }

        @Override
        public Sample next(int size) {
            if (size < 2) {
                return Population.super.next(size);
            }
            double sd = noise * Math.sqrt(2 * Draws.gamma(random, (size - 1) / 2.0) / (size - 1));
            return Sample.ofSummary(size, mean + noise / Math.sqrt(size) * random.nextGaussian(), sd);
        }
    }

    @Override
    public Population[] populations(Experiment start, long seed) {
        int[] sources = IntStream.range(0, means.size()).toArray();
        RandomGenerator random = Simulation.stream(seed, SHARED);
        for (int[] alike : amongAll ? List.of(sources.clone()) : start.alike()) {
            for (int last = alike.length - 1; last > 0; last--) {
                int other = alike[random.nextInt(last + 1)];
                int moved = sources[other];
                sources[other] = sources[alike[last]];
                sources[alike[last]] = moved;
            }
        }
        Population[] populations = new Population[sources.length];
        double shape = random.nextDouble();
        for (int group = 0; group < sources.length; group++) {
            double mean = means.get(sources[group]);
            RandomGenerator results = Simulation.stream(seed, sources[group]);
            if (start.lives().isPresent()) {
                populations[group] = start.lives().get().draw(group, shape, OptionalDouble.of(mean), results);
            } else {
                populations[group] = noise.isPresent()
                        ? new Measured(mean, noise.getAsDouble(), results)
                        : start.arm(group).prior().drawPopulation(mean, results);
            }
        }
        return populations;
    }
}
