package org.seqbayes.core.exponential;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Family;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;

/**
 * An exponential family with several parameters. Its conjugate prior is a list of totals, to which each observation adds its statistic.
 * There is no general way to integrate such a posterior, so the author supplies draws from it. Every figure is then simulated, and carries
 * its standard error. A prior is written {@code name:total,total,...}.
 *
 * <p>Several threads may call these methods at once, and none of them may change the arrays that it is given.
 *
 * @since 1.2
 */
public abstract class MultiparameterFamily implements Family {
    final Support support;
    final Estimand estimand;
    private final String name;
    private final List<String> totals;

    /**
     * Makes the family.
     *
     * @param name what its priors are written under: lower-case letters, digits and hyphens
     * @param totals the name of each total in the prior
     * @param estimand the number that beliefs are about and that groups are ranked by, as a function of the parameters that are drawn
     */
    protected MultiparameterFamily(String name, List<String> totals, Support support, Estimand estimand) {
        this.name = Definition.requireName(name);
        this.totals = List.copyOf(totals);
        this.support = support;
        this.estimand = estimand;
    }

    /** Returns what an observation in the support adds to each total. */
    protected abstract double[] statistic(double observation);

    /**
     * Returns the number of observations that some totals are worth. By default it is their sum, as for counts of categories; a family
     * with a total that counts its observations returns that one.
     */
    protected double weight(double[] totals) {
        return Arrays.stream(totals).sum();
    }

    /**
     * Draws the parameters from the conjugate distribution with some totals.
     *
     * @throws IllegalArgumentException if the totals describe no proper distribution
     */
    protected abstract double[] drawParameters(double[] totals, RandomGenerator random);

    /** Draws one observation, when the parameters are known. */
    protected abstract double draw(double[] parameters, RandomGenerator random);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String estimandName() {
        return estimand.name();
    }

    @Override
    public final List<String> parameterNames() {
        return totals;
    }

    @Override
    public final Belief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, totals.size(), totals.size());
        for (int i = 0; i < parameters.length; i++) {
            Require.finite(totals.get(i), parameters[i]);
        }
        SimulatedBelief prior = new SimulatedBelief(this, parameters.clone());
        Require.positive("the weight of the prior", prior.weight());
        prior.drawParameters(Simulation.stream(Simulation.DEFAULT_SEED, 0)); // refuses an improper prior
        return prior;
    }

    @Override
    public String toString() {
        return name;
    }
}
