package org.seqbayes.censoring.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The posterior of exponential components in series under conjugate priors, with the masking assumed as in {@link
 * MaskedFit}. It is found by Gibbs sampling of the hidden causes. Standard errors come from independent chains, each of
 * which first runs for ten times a bound on its correlation time.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * LifetimeBelief prior = Priors.inverseGamma(2, 50);
 * Optional<MaskedPosterior> posterior =
 *         MaskedPosterior.of(data, Map.of("pump", prior, "seal", prior), Simulation.of(10_000));
 * }</pre>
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
    public record Component(String name, Optional<Figure> meanRate, Optional<Figure> probabilityBest) {
        @Override
        public String toString() {
            return name + ": "
                    + meanRate.map(rate -> "rate " + Numbers.rounded(rate.value(), 5))
                            .orElse("inseparable")
                    + probabilityBest
                            .map(best -> ", P(best) " + Numbers.rounded(best.value(), 3))
                            .orElse("");
        }
    }

    /** Copies the list. */
    public MaskedPosterior {
        components = List.copyOf(components);
    }

    /** Returns inverse-gamma(1, M), where M is the mean life that components would have if they failed equally often, but at
     * most a quarter of the time on test. A component with four certain failures or more, and no masked ones, then has a
     * posterior mean rate within 0.8 to 1.25 of its own, whatever the others are. */
    public static LifetimeBelief defaultPrior(MaskedLifetimes data) {
        Lifetimes all = data.lifetimes();
        Require.atLeast("the number of failures, without a prior,", all.failures(), 1);
        return Priors.inverseGamma(
                1, all.totalTime() * Math.min(0.25, data.causes().size() / (double) all.failures()));
    }

    /**
     * Returns the posterior, given a prior on the mean life of every cause. The simulation's replications are the fewest
     * draws kept. Returns nothing if the chains would need more than {@link #MAX_WORK} to mix, which takes many thousands
     * of masked failures beside few certain ones, or very many different sets of candidates.
     */
    public static Optional<MaskedPosterior> of(
            MaskedLifetimes data, Map<String, ? extends LifetimeBelief> priors, Simulation simulation) {
        priors.values()
                .forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test"));
        priors.keySet().stream().sorted().forEach(data::indexOf);
        GibbsSampler sampler = new GibbsSampler(data, priors);
        double warmUp = 10 * sampler.correlationTime();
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

    @Override
    public String toString() {
        return "MaskedPosterior[" + Brief.list(components) + "]";
    }
}
