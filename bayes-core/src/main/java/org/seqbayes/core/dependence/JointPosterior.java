package org.seqbayes.core.dependence;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;

/**
 * The posterior of several groups' values together.
 *
 * @param marginals each group's own distribution, in the groups' order
 * @param parts mixture components, within each of which the groups are independent; none if it is known only by draws
 * @param sampler draws all the groups' values at once
 * @param approximate whether the model behind it is an approximation
 */
public record JointPosterior(
        Map<String, Distribution> marginals,
        List<Part> parts,
        Function<RandomGenerator, double[]> sampler,
        boolean approximate) {
    /** Independent distributions, and their share in a mixture. */
    public record Part(double share, Map<String, Distribution> laws) {}

    /** Returns the posterior of independent groups. */
    public static JointPosterior ofIndependent(Map<String, Distribution> laws, boolean approximate) {
        return new JointPosterior(
                laws,
                List.of(new Part(1, laws)),
                random -> laws.values().stream()
                        .mapToDouble(law -> law.draw(random))
                        .toArray(),
                approximate);
    }

    /** Returns the groups' names. */
    public List<String> names() {
        return List.copyOf(marginals.keySet());
    }

    /** Returns draws of all groups together, by group and then by draw. */
    public double[][] draws(Simulation simulation) {
        Require.that(
                (double) simulation.replications() * marginals.size() <= SimulatedLaw.MAX_DRAWS,
                "%s groups are too many for %s draws of each; lower {withReplications}",
                marginals.size(),
                simulation.replications());
        double[][] draws = new double[marginals.size()][(int) simulation.replications()];
        RandomGenerator random = Simulation.stream(simulation.seed(), 0);
        for (int draw = 0; draw < simulation.replications(); draw++) {
            double[] values = sampler.apply(random);
            for (int group = 0; group < values.length; group++) {
                draws[group][draw] = values[group];
            }
        }
        return draws;
    }

    /** Marks a figure that was integrated. */
    public Figure integrated(double value) {
        return approximate ? Figure.approximate(value) : Figure.exact(value);
    }
}
