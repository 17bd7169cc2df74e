package org.seqbayes.censoring.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;

/**
 * The posterior of exponential components in series under conjugate priors, with the masking assumed as in {@link
 * MaskedFit}. It is found by Gibbs sampling of the hidden causes. Standard errors come from independent chains, each of
 * which first runs for ten times a bound on its correlation time.
 *
 * @param components in the order of the data's causes
 */
public record MaskedPosterior(List<Component> components) {
    /** The most draws of a cause or a rate in all chains together. */
    public static final double MAX_WORK = 1e9;

    private static final int CHAINS = 48;

    /**
     * One component. Its figures are absent if the data cannot tell it from another, since they would only echo the prior.
     *
     * @param name the cause
     * @param meanRate the posterior mean of its failure rate
     * @param probabilityBest the posterior probability that its rate is the lowest
     */
    public record Component(String name, Optional<Figure> meanRate, Optional<Figure> probabilityBest) {}

    /** Copies the list. */
    public MaskedPosterior {
        components = List.copyOf(components);
    }

    /** Returns inverse-gamma(2, M), where M is the mean life that components would have if they failed equally often. */
    public static LifetimeBelief defaultPrior(MaskedLifetimes data) {
        Lifetimes all = data.lifetimes();
        Require.atLeast("the number of failures, without a prior,", all.failures(), 1);
        return Priors.inverseGamma(2, all.totalTime() * data.causes().size() / (double) all.failures());
    }

    /**
     * Returns the posterior, given a prior on the mean life of every cause. The simulation's replications are the fewest
     * draws kept. Returns nothing if the chains would need more than {@link #MAX_WORK} to mix, which takes many thousands
     * of masked failures beside few certain ones, or very many different sets of candidates.
     */
    public static Optional<MaskedPosterior> of(
            MaskedLifetimes data, Map<String, ? extends LifetimeBelief> priors, Simulation simulation) {
        priors.keySet().forEach(data::certainFailures);
        Sampler sampler = new Sampler(data, priors);
        double warmUp = 10 * sampler.correlationTime;
        double kept = Math.max(warmUp, Math.ceil((double) simulation.replications() / CHAINS));
        if (CHAINS * (warmUp + kept) * sampler.work() > MAX_WORK) {
            return Optional.empty();
        }
        int count = data.causes().size();
        List<Figure> means = simulation
                .withReplications(CHAINS)
                .means(2 * count, (random, out) -> sampler.run(random, (int) warmUp, (int) kept, out));
        List<Component> components = new ArrayList<>();
        for (MaskedFit.Component fit : MaskedFit.exponential(data).components()) {
            int j = components.size();
            boolean known = fit.inseparableFrom().isEmpty();
            components.add(new Component(
                    fit.name(),
                    Optional.of(means.get(j)).filter(f -> known),
                    Optional.of(means.get(count + j)).filter(f -> known)));
        }
        return Optional.of(new MaskedPosterior(components));
    }

    private static final class Sampler {
        final double[] shapes;
        final double[] exposures;
        final List<int[]> candidates = new ArrayList<>();
        final List<Long> failures = new ArrayList<>();
        double correlationTime = 1;

        Sampler(MaskedLifetimes data, Map<String, ? extends LifetimeBelief> priors) {
            List<String> causes = data.causes();
            shapes = new double[causes.size()];
            exposures = new double[causes.size()];
            double time = data.lifetimes().totalTime();
            for (int j = 0; j < shapes.length; j++) {
                LifetimeBelief prior = priors.get(causes.get(j));
                if (prior == null) {
                    throw new IllegalArgumentException("cause '" + causes.get(j) + "' has no prior");
                }
                shapes[j] = prior.shape() + (double) data.certainFailures(causes.get(j));
                exposures[j] = prior.scale() + time;
                correlationTime = Math.max(
                        correlationTime, (prior.shape() + (double) data.possibleFailures(causes.get(j))) / shapes[j]);
            }
            data.patterns().forEach((mask, count) -> {
                if (Long.bitCount(mask) > 1) {
                    candidates.add(IntStream.range(0, shapes.length)
                            .filter(j -> (mask >>> j & 1) != 0)
                            .toArray());
                    failures.add(count);
                }
            });
        }

        double work() {
            return shapes.length
                    + 5.0 * candidates.stream().mapToInt(set -> set.length).sum();
        }

        /** Writes the mean of each rate, then the share of draws in which it is the lowest. */
        void run(RandomGenerator random, int warmUp, int kept, double[] out) {
            double[] rates = new double[shapes.length];
            Arrays.fill(rates, 1);
            for (int sweep = -warmUp; sweep < kept; sweep++) {
                double[] blamed = blame(random, rates);
                int best = 0;
                for (int j = 0; j < rates.length; j++) {
                    rates[j] = Math.max(Draws.gamma(random, blamed[j]) / exposures[j], Double.MIN_NORMAL);
                    best = rates[j] < rates[best] ? j : best;
                    out[j] += sweep < 0 ? 0 : blamed[j] / exposures[j] / kept;
                }
                out[rates.length + best] += sweep < 0 ? 0 : 1.0 / kept;
            }
        }

        /** Deals each set's failures among its candidates in proportion to their rates; returns the posterior shapes. */
        private double[] blame(RandomGenerator random, double[] rates) {
            double[] blamed = shapes.clone();
            double[] sums = new double[rates.length];
            for (int set = 0; set < candidates.size(); set++) {
                int[] members = candidates.get(set);
                for (int i = 0; i < members.length; i++) {
                    sums[i] = rates[members[i]] + (i == 0 ? 0 : sums[i - 1]);
                }
                double left = failures.get(set).doubleValue();
                for (int i = members.length - 1; i >= 0 && left > 0; i--) {
                    double own = Draws.binomial(random, left, rates[members[i]] / sums[i]);
                    blamed[members[i]] += own;
                    left -= own;
                }
            }
            return blamed;
        }
    }
}
