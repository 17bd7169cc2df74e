package org.seqbayes.selection.models;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;

/**
 * Groups with intervals or late entry. The priors, and the weight of each shape, are those of {@link ExactGroups}, with each θ integrated
 * out by quadrature. The default prior's M is the likeliest θ of all groups together, which for exact data is their total per failure.
 */
public final class InspectedGroups implements WeibullGroups {
    private final List<Inspections> data;

    /** Empty for the default prior. */
    private final List<LifetimeBelief> priors;

    /** Absent for a group that was never seen at a positive age. */
    private final List<Optional<LifeLikelihood>> likelihoods;

    /** Takes each group's prior on θ, or none for the default prior. */
    public InspectedGroups(List<Inspections> data, List<LifetimeBelief> priors) {
        this.data = List.copyOf(data);
        this.priors = List.copyOf(priors);
        likelihoods = data.stream()
                .map(group -> Optional.of(group)
                        .filter(seen -> seen.lastTime() > 0)
                        .map(seen -> new LifeLikelihood(LogLife.EXTREME_VALUE, seen)))
                .toList();
        Require.that(
                data.stream().allMatch(group -> group.lastTime() > 0 || group.failures() == 0),
                "a group has failures only at time 0; give the time by which they were found");
    }

    /** Refuses data from which the default prior cannot take its M. */
    public void requireScale() {
        DefaultPrior.requireScale(
                data.stream().mapToDouble(group -> (double) group.failures()).sum(),
                IntStream.range(0, size()).anyMatch(this::hasExposure) ? 1 : 0);
    }

    /** Returns whether some unit of a group is known to have lived for a while. */
    public boolean hasExposure(int group) {
        return likelihoods.get(group).filter(LifeLikelihood::hasExposure).isPresent();
    }

    @Override
    public int size() {
        return data.size();
    }

    @Override
    public double weight(int group) {
        return priorShape(group) + (double) data.get(group).failures();
    }

    private double priorShape(int group) {
        return priors.isEmpty() ? DefaultPrior.WEIGHT : priors.get(group).shape();
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public GivenShape at(double shape) {
        return new Conditional(shape);
    }

    private Optional<InspectedLikelihood> likelihood(int group, double shape) {
        return likelihoods.get(group).map(lives -> new InspectedLikelihood(lives, shape));
    }

    /** Returns a group's posterior at a known shape, under any prior on the mean life. */
    public Distribution meanLife(int group, double shape, Distribution prior) {
        return likelihood(group, shape).map(new DensityPrior(prior)::posterior).orElse(prior);
    }

    /** Returns a group's posterior at a known shape, under a mixture of inverse-gamma priors on θ. */
    public Distribution meanLife(int group, double shape, Mixture prior) {
        List<Belief> parts = prior.parts();
        List<LifetimeBelief> beliefs =
                parts.stream().map(part -> Prior.of(part).lifetimeBelief()).toList();
        List<GivenShape> given = beliefs.stream()
                .map(part -> new InspectedGroups(List.of(data.get(group)), List.of(part)).at(shape))
                .toList();
        double[] logs = IntStream.range(0, parts.size())
                .mapToDouble(i -> Math.log(prior.shares().get(i)) + given.get(i).height())
                .toArray();
        double total = Arrays.stream(logs).reduce(TiltedGamma::logSum).orElseThrow();
        Mixture updated = (Mixture) Mixture.of(
                Arrays.stream(logs)
                        .mapToObj(log -> Math.max(Math.exp(log - total), Double.MIN_NORMAL))
                        .toList(),
                parts);
        return updated.mix(part -> given.get(parts.indexOf(part)).meanLife(0));
    }

    /** Returns a group's failures, and the total of (time/unit)^shape at which exact data would have the same likeliest θ. */
    public Statistic equivalent(int group, double shape, double unit) {
        if (!hasExposure(group)) {
            return new Statistic((double) data.get(group).failures(), 0);
        }
        InspectedLikelihood own = likelihood(group, shape).orElseThrow();
        double logTotal = own.failures() == 0
                ? Math.log(-own.atPower(own.oldest())) + own.oldest()
                : Math.log(own.failures()) + LogConcaveTable.root(own::rise, own.oldest());
        return new Statistic(own.failures(), Math.min(Math.exp(logTotal - shape * Math.log(unit)), 1e300));
    }

    private final class Conditional implements GivenShape {
        private final double shape;
        private final Supplier<Double> height = Suppliers.memoize(this::sumOfEvidence);
        private final Supplier<Double> logPooled = Suppliers.memoize(this::fitAll);
        private final Map<Integer, Distribution> posteriors = new ConcurrentHashMap<>();

        Conditional(double shape) {
            this.shape = shape;
        }

        @Override
        public double height() {
            return height.get();
        }

        @Override
        public Distribution meanLife(int group) {
            return posteriors.computeIfAbsent(group, this::posterior);
        }

        private double sumOfEvidence() {
            return IntStream.range(0, size()).mapToDouble(this::logEvidence).sum();
        }

        private double fitAll() {
            List<InspectedLikelihood> all = IntStream.range(0, size())
                    .boxed()
                    .flatMap(group -> likelihood(group, shape).stream())
                    .toList();
            return LogConcaveTable.root(
                    u -> all.stream().mapToDouble(own -> own.rise(u)).sum(),
                    all.stream().mapToDouble(InspectedLikelihood::oldest).max().orElseThrow());
        }

        private double logEvidence(int group) {
            InspectedLikelihood own = likelihood(group, shape).orElse(null);
            if (own == null) {
                return 0;
            }
            if (!priors.isEmpty()) {
                return underInverseGamma(group, own, logScale(group), 0).logMass() - LogGamma.value(priorShape(group));
            }
            if (own.failures() == 0 || !hasExposure(group)) {
                return 0;
            }
            double fraction = own.failures() / (double) data.get(group).units();
            return new LogConcaveTable(own::atPower, own::rise, own.oldest(), own.failures(), 0).logMass()
                    - fraction * Math.log(shape);
        }

        private double logScale(int group) {
            return priors.isEmpty()
                    ? logPooled.get()
                    : Math.log(priors.get(group).scale());
        }

        private LogConcaveTable underInverseGamma(int group, InspectedLikelihood own, double logScale, double tilt) {
            double power = priorShape(group);
            return new LogConcaveTable(
                    u -> own.atPower(u) + power * (logScale - u) - Math.exp(logScale - u),
                    u -> own.rise(u) - power + Math.exp(Math.min(600, logScale - u)),
                    Math.max(logScale, own.oldest()),
                    weight(group),
                    tilt);
        }

        private Distribution posterior(int group) {
            double logScale = logScale(group);
            InspectedLikelihood own = likelihood(group, shape).orElse(null);
            if (own == null) {
                return new WeibullMeanLife(shape, weight(group), logScale);
            }
            double tilt = DoubleStream.of(2 / shape, 1 / shape)
                    .filter(power -> power < weight(group))
                    .findFirst()
                    .orElse(0);
            LogConcaveTable table = !priors.isEmpty() || !hasExposure(group)
                    ? underInverseGamma(group, own, logScale, tilt)
                    : new LogConcaveTable(
                            u -> own.atPower(u) - DefaultPrior.WEIGHT * TiltedGamma.logSum(0, u - logScale),
                            u -> own.rise(u) - DefaultPrior.WEIGHT / (1 + Math.exp(logScale - u)),
                            own.oldest(),
                            weight(group),
                            tilt);
            return new TabulatedMeanLife(
                    List.of(data.get(group), priorShape(group), logScale, priors.isEmpty()), shape, table);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InspectedGroups that && data.equals(that.data) && priors.equals(that.priors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(data, priors);
    }

    /** Returns the log-likelihood at a shape and each group's likeliest scale. */
    public double profile(double shape) {
        return likelihoods.stream()
                .flatMap(Optional::stream)
                .flatMap(lives -> MaximumLikelihoodFit.at(lives, shape).stream())
                .mapToDouble(MaximumLikelihoodFit::logLikelihood)
                .sum();
    }

    /** Returns the shape at which that is highest. */
    public double likeliestShape() {
        double from = Math.log(ShapePosterior.LOWEST);
        double[] grid = IntStream.rangeClosed(0, 8)
                .mapToDouble(i -> from + (Math.log(ShapePosterior.HIGHEST) - from) * i / 8)
                .toArray();
        return Math.exp(ModeSearch.highest(u -> profile(Math.exp(u)), grid, 1e-6));
    }
}
