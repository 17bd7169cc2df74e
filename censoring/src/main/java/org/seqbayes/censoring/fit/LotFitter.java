package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.SlopePrior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;

/** Fits one group after another under one model. */
final class LotFitter {
    private final LifeDataOptions options;
    private final LifeDistribution model;
    private final @Nullable Double shape;
    private final SlopePrior slopePrior;
    private final Map<String, Belief> priors;

    LotFitter(LifeDataOptions options, LifeDistribution model, Collection<String> names, Notes notes) {
        this.options = options;
        this.model = model;
        if (model == LifeDistribution.EXPONENTIAL) {
            Require.unused("withShape", options.shape, "with {withModel exponential}");
            Require.unused("withShapePrior", options.shapePrior, "with {withModel exponential}");
        }
        shape = model == LifeDistribution.EXPONENTIAL ? Double.valueOf(1) : options.shape;
        slopePrior = slopePrior();
        priors = options.priors.isEmpty() ? Map.of() : options.priors.forAll(names);
        if (!priors.isEmpty()) {
            Require.that(
                    shape != null && model != LifeDistribution.LOGNORMAL,
                    "{withPrior} is on an exponential mean life, or on scale^shape at a known Weibull {withShape}; for a prior on the shape, give {withShapePrior}");
            priors.values().forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "a fit of lifetimes"));
            notes.priors(priors);
            notes.worth(priors.values());
        }
    }

    private SlopePrior slopePrior() {
        Prior prior = options.shapePrior;
        if (shape != null) {
            Require.unused("withShapePrior", prior, "with {withShape}");
            boolean inverse = model == LifeDistribution.LOGNORMAL;
            return SlopePrior.known(model.slope(Require.within(
                    "shape",
                    shape,
                    inverse ? 1 / LifeLikelihood.HIGHEST_SLOPE : LifeLikelihood.LOWEST_SLOPE,
                    inverse ? 1 / LifeLikelihood.LOWEST_SLOPE : LifeLikelihood.HIGHEST_SLOPE)));
        }
        if (prior == null) {
            return SlopePrior.FLAT;
        }
        Distribution distribution =
                prior.density().orElseGet(() -> prior.belief().orElseThrow().distribution());
        Require.that(
                distribution.lowest() >= 0,
                "{withShapePrior} must be of positive values, such as lognormal:2,0.3 or uniform:1,3, but is %s",
                prior);
        return SlopePrior.of(distribution, model == LifeDistribution.LOGNORMAL);
    }

    /** Returns why some data cannot be fitted, if they cannot. */
    Optional<Message> obstacle(Inspections data) {
        if (!LifeLikelihood.hasExposure(data)) {
            return Optional.of(
                    Message.of("no unit is known to have lived for any time, so nothing bounds the lives from below"));
        }
        if (data.failures() < 2 && shape == null && options.shapePrior == null) {
            return Optional.of(Message.of(
                    "with %s the data cannot show a shape; state it with {withShape}, or give a prior such as {withShapePrior lognormal:2,0.3}",
                    data.failures() == 0 ? "no failure" : "one failure"));
        }
        return Optional.empty();
    }

    Lot fit(String name, Inspections data) {
        LifeLikelihood likelihood = new LifeLikelihood(model.law(), data);
        Belief prior = priors.get(name);
        LifePosterior posterior =
                prior == null ? new LifePosterior(likelihood, slopePrior) : updated(prior, likelihood, data);
        Limits limits = new Limits(
                model, posterior, options.confidence, options.oneSided, data.failures() > 0 || prior != null);
        Map<Double, Estimate> reliabilities = Maps.toMap(options.missions, limits::reliability);
        Map<Double, Estimate> lives =
                Maps.toMap(options.percentiles(model), percent -> limits.percentile(percent / 100));
        return new Lot(
                new Lot.Parts(
                        name,
                        data,
                        shape == null ? Optional.of(limits.shape()) : Optional.empty(),
                        limits.scale(),
                        limits.meanLife(),
                        reliabilities,
                        lives,
                        Fit.of(model, likelihood, shape),
                        posterior.hingesOnRange()),
                limits);
    }

    private LifePosterior updated(Belief prior, LifeLikelihood likelihood, Inspections data) {
        Require.that(
                data.intervals().isEmpty(),
                "{withPrior} needs the ages at failure, and these are inspection data; leave it out");
        return LifePosterior.ofScalePower(
                likelihood,
                Objects.requireNonNull(shape),
                prior.update(evidence(data)).distribution());
    }

    /** Warns of the lots whose data contradict their stated priors. */
    void checkPriors(Map<String, Inspections> lots, Notes notes) {
        if (!priors.isEmpty()) {
            PriorCheck.warn(notes, priors, Maps.transformValues(lots, this::evidence));
        }
    }

    private Statistic evidence(Inspections data) {
        double power = Objects.requireNonNull(shape);
        ToDoubleFunction<Lifetimes> total = ages -> ages.entries().stream()
                .mapToDouble(entry -> (double) (entry.failures() + entry.survivors()) * Math.pow(entry.time(), power))
                .sum();
        return new Statistic(
                (double) data.failures(), total.applyAsDouble(data.exact()) - total.applyAsDouble(data.entries()));
    }
}
