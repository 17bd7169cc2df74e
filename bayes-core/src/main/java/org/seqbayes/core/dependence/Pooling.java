package org.seqbayes.core.dependence;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.ConjugatePriors;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;

/**
 * Groups that share one conjugate prior, after Christiansen and Morris (1997). That prior is flat in its natural parameter, and uniform
 * in the shrinkage r/(r + n), for its weight r and the groups' median size n. The marginal likelihood weighs a grid of the two.
 */
final class Pooling {
    /** The most groups of a family whose update has a closed form; a slower family may have fewer in proportion. */
    private static final double MOST_GROUPS = 20_000;

    /** The grid ends where the log density has fallen by this much. */
    private static final double DEPTH = 10;

    /** A shared prior, and the logarithm of its posterior weight. */
    private record Shared(Belief prior, double logWeight) {}

    private final GroupData known;
    private final List<Sample> samples;
    private final ConjugatePriors conjugates;
    private final boolean totalSuffices;
    private final OptionalDouble pooledSd;
    private final double medianSize;

    /** The priors that were weighed at each logarithm of r/n. */
    private final Map<Double, List<Shared>> weighed = new HashMap<>();

    private double lastPlace;

    Pooling(GroupData known) {
        this.known = known;
        samples = List.copyOf(known.samples().values());
        Belief stated =
                Mixture.partsOf(known.priors().values().iterator().next()).get(0);
        pooledSd = BeliefModel.of(stated).hasUnknownSpread() ? OptionalDouble.of(pooledSd()) : OptionalDouble.empty();
        Belief family = pooledSd.isPresent() ? Priors.normal(0, 1, pooledSd.getAsDouble()) : stated;
        BeliefModel model = BeliefModel.of(family);
        conjugates = model.conjugates()
                .orElseThrow(() -> Require.refusal(
                        "{withPool} needs an exponential family of one parameter, but the prior is %s",
                        Priors.describe(stated)));
        Require.within("the number of groups under {withPool}", samples.size(), 3, (int) (MOST_GROUPS / model.work()));
        totalSuffices = family.has(Capability.SUFFICIENT_TOTAL);
        double[] sizes = samples.stream()
                .mapToDouble(Sample::size)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double size = Arrays.stream(sizes).sum();
        double average = samples.stream()
                        .mapToDouble(sample -> sample.statistic().total())
                        .sum()
                / size;
        Require.that(
                size > 0 && (!model.averageIsLikeliest() || (average > model.lowest() && average < model.highest())),
                "{withPool} cannot learn a prior from data with no failure, or with no success or event, in any group");
        medianSize = (sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2;
    }

    private double pooledSd() {
        double squares = samples.stream()
                .mapToDouble(sample -> sample.centredSquares().orElse(0))
                .sum();
        Require.that(
                squares > 0,
                "{withPool} needs measurements that differ within a group, or {withPrior} as normal:mean,sd,noise");
        return Math.sqrt(squares
                / samples.stream()
                        .mapToDouble(sample -> Math.max(0, sample.size() - 1))
                        .sum());
    }

    private Belief prior(double place, double logRatio) {
        return conjugates.conjugate(conjugates.naturalAxis().point(place), medianSize * Math.exp(logRatio));
    }

    private double logDensity(double place, double logRatio) {
        try {
            Belief prior = prior(place, logRatio);
            double sum = conjugates.naturalAxis().logStretch(place);
            for (Sample sample : samples) {
                sum += totalSuffices ? prior.logMarginalLikelihood(sample.statistic()) : prior.logEvidence(sample, 1);
            }
            return sum;
        } catch (Refusal beyondTheFamily) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** Returns the log posterior density of the logarithm of r/n, whose prior is logistic. */
    private double logDensity(double logRatio) {
        List<Shared> priors = weighed.computeIfAbsent(logRatio, key -> {
            double logPrior = -Math.abs(logRatio) - 2 * Math.log1p(Math.exp(-Math.abs(logRatio)));
            List<Grid.Node> nodes = Grid.around(place -> logDensity(place, logRatio), lastPlace, DEPTH);
            lastPlace = nodes.get(0).place();
            return nodes.stream()
                    .map(node -> new Shared(prior(node.place(), logRatio), node.logWeight() + logPrior))
                    .toList();
        });
        return Grid.logMass(priors.stream()
                .map(shared -> new Grid.Node(0, shared.logWeight))
                .toList());
    }

    private Belief posterior(Belief prior, Sample sample) {
        return totalSuffices ? prior.update(sample.statistic()) : prior.observeAll(sample);
    }

    WiderModel fit(Simulation simulation, Notes notes) {
        List<Grid.Node> ratios = Grid.around(this::logDensity, 0, DEPTH);
        List<Shared> grid = ratios.stream()
                .sorted(Comparator.comparingDouble(Grid.Node::place))
                .flatMap(ratio -> Objects.requireNonNull(weighed.get(ratio.place())).stream())
                .toList();
        double top = grid.stream().mapToDouble(Shared::logWeight).max().orElseThrow();
        double[] shares = grid.stream()
                .mapToDouble(shared -> Math.exp(shared.logWeight - top))
                .toArray();
        double mass = Arrays.stream(shares).sum();
        Arrays.setAll(shares, node -> shares[node] / mass);
        double[] upTo = shares.clone();
        Arrays.parallelPrefix(upTo, Double::sum);
        DoubleFunction<Belief> atLevel =
                level -> grid.get((int) Roots.firstWhole(node -> upTo[(int) node] > level, 0, upTo.length - 1)).prior;
        Map<String, Distribution> marginals = Maps.toMap(known.samples().keySet(), name -> {
            Sample own = known.sample(name);
            double mean = IntStream.range(0, shares.length)
                    .filter(node -> shares[node] > 0)
                    .mapToDouble(node ->
                            shares[node] * posterior(grid.get(node).prior, own).mean())
                    .sum();
            return marginal(
                    mean,
                    random -> posterior(atLevel.apply(random.nextDouble()), own)
                            .distribution()
                            .draw(random),
                    simulation);
        });
        Function<RandomGenerator, double[]> sampler = random -> {
            Belief prior = atLevel.apply(random.nextDouble());
            return samples.stream()
                    .mapToDouble(own -> posterior(prior, own).distribution().draw(random))
                    .toArray();
        };
        // The grid is in the order of the weight, and each weight's likeliest prior stands first among its own.
        double medianWeight = atLevel.apply(0.5).weight();
        Belief typical = grid.stream()
                .map(Shared::prior)
                .filter(prior -> Math.abs(prior.weight() / medianWeight - 1) < 1e-6)
                .findFirst()
                .orElseThrow();
        explain(typical, notes);
        GroupData standIns = new GroupData(
                Maps.toMap(known.samples().keySet(), known::sample),
                Maps.toMap(known.samples().keySet(), name -> typical));
        return new WiderModel(new JointPosterior(marginals, List.of(), sampler, true), standIns, simulation);
    }

    /** Returns a distribution that is known by its draws, but for its mean. */
    private static Distribution marginal(
            double mean, ToDoubleFunction<RandomGenerator> sampler, Simulation simulation) {
        return new SimulatedLaw(new SimulatedLaw.Source("mean", sampler, 0, false), simulation) {
            @Override
            protected Figure meanFigure() {
                return Figure.approximate(mean);
            }
        };
    }

    private void explain(Belief typical, Notes notes) {
        notes.assume(
                Note.Kind.MODEL,
                "The groups share a prior that is learned from them all. By it, the middle 80 %% of true values run from about %s to %s, and a group of the median size is drawn about %s %% of the way to the common mean.",
                Numbers.rounded(typical.distribution().quantile(0.1), 3),
                Numbers.rounded(typical.distribution().quantile(0.9), 3),
                Math.round(100 * typical.weight() / (typical.weight() + medianSize)));
        pooledSd.ifPresent(sd -> notes.assume(
                Note.Kind.MODEL,
                "All groups have the pooled standard deviation, %s, which is taken as exact.",
                Numbers.rounded(sd, 3)));
    }
}
