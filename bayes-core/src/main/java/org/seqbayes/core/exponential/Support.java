package org.seqbayes.core.exponential;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;

/**
 * The values that one observation can take. Data outside them are refused.
 *
 * @since 1.2
 */
public final class Support {

    /** The most observations that one simulated total draws, over all its replications. */
    private static final double MOST_DRAWS = 1e8;

    private static final int FEWEST_TOTALS = 1000;

    final double lowest;
    final double highest;
    final boolean whole;

    private Support(double lowest, double highest, boolean whole) {
        Require.that(lowest < highest, "a support must run upwards, but runs from %s to %s", lowest, highest);
        this.lowest = lowest;
        this.highest = highest;
        this.whole = whole;
    }

    /** Returns the numbers in a range, ends included. Either end may be infinite. */
    public static Support between(double lowest, double highest) {
        return new Support(lowest, highest, false);
    }

    /** Returns the whole numbers in a range, ends included. Either end may be infinite. */
    public static Support wholeNumbers(double lowest, double highest) {
        return new Support(lowest, highest, true);
    }

    /** Returns an observation, and refuses one that is not among the values. */
    double check(String family, double observation) {
        boolean inside = observation >= lowest && observation <= highest && Double.isFinite(observation);
        if (!inside || (whole && observation != Math.rint(observation))) {
            throw Require.refusal(
                    "an observation of the %s family must be a %s from %s to %s, but is %s",
                    family, whole ? "whole number" : "number", lowest, highest, observation);
        }
        return observation;
    }

    /** Returns the single observations of a sample, which a family whose statistic is not the observation itself needs. */
    static double[] singles(String family, Sample data) {
        if (data.observations().isEmpty() && data.size() == 1) {
            return new double[] {data.statistic().total()};
        }
        return data.observations()
                .orElseThrow(() -> Require.refusal(
                        "the %s family needs single observations, but only a summary of %s is given",
                        family, data.size()))
                .toArray();
    }

    /** Returns the simulated distribution of the total of some observations, each set of which comes from one population. */
    SimulatedLaw total(double size, Function<RandomGenerator, Population> truth) {
        Require.within(
                "the size of a simulated sample",
                Require.whole("the size of a simulated sample", size),
                1,
                MOST_DRAWS / FEWEST_TOTALS);
        ToDoubleFunction<RandomGenerator> sampler = random -> {
            Population population = truth.apply(random);
            double total = 0;
            for (int i = 0; i < size; i++) {
                total += population.next();
            }
            return total;
        };
        long totals = (long) Math.min(SimulatedLaw.USUAL_DRAWS, MOST_DRAWS / size);
        return new SimulatedLaw(new SimulatedLaw.Source("total", sampler, 0, whole), Simulation.of(totals));
    }

    /** Returns the population that has a true value and draws its observations so. */
    static Population population(double value, DoubleSupplier observation) {
        record Drawn(double mean, DoubleSupplier observation) implements Population {
            @Override
            public double next() {
                return observation.getAsDouble();
            }
        }
        return new Drawn(value, observation);
    }
}
