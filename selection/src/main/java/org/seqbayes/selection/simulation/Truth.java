package org.seqbayes.selection.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Population;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Experiment;

/** Where the results of a simulated experiment come from. */
@FunctionalInterface
public interface Truth {
    /** Draws the true means from what is believed at the start. */
    Truth BELIEVED = (start, seed) ->
            believed(start, Simulation.stream(seed, StatedTruth.SHARED), group -> Simulation.stream(seed, group));

    /** Draws each group's population from what is believed, with one generator for what the groups share and one for each group. */
    static Population[] believed(Experiment start, RandomGenerator shared, IntFunction<RandomGenerator> own) {
        Population[] populations = new Population[start.groups()];
        if (start.lives().isPresent()) {
            double shape = shared.nextDouble();
            Arrays.setAll(
                    populations,
                    group -> start.lives().orElseThrow().draw(group, shape, OptionalDouble.empty(), own.apply(group)));
        } else {
            Arrays.setAll(populations, group -> start.posterior(group).drawPopulation(own.apply(group)));
        }
        return populations;
    }

    /** Returns each group's population in one replication. Their streams are those of this seed from number 0. */
    Population[] populations(Experiment start, long seed);

    /**
     * Returns stated true means. In each replication they are shuffled among the groups that a design cannot tell apart, so that it
     * neither helps nor harms a group to be tested first.
     *
     * @param noise the standard deviation of a normal measurement, where the priors do not state one
     */
    static Truth of(List<Double> means, OptionalDouble noise) {
        return new StatedTruth(means, noise, false);
    }

    /** Returns stated true means that are shuffled among all groups, whatever their priors and costs. */
    static Truth inAnyOrder(List<Double> means, OptionalDouble noise) {
        return new StatedTruth(means, noise, true);
    }
}
